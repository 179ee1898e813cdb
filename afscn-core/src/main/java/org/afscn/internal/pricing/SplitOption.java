package org.afscn.internal.pricing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Two pieces in any of a request's windows, one after the other. As in the checker, the limits on their joint length are not
 * enforced but have a price, which {@link Pricing} moves like that of a cell.
 */
final class SplitOption implements Option {
    private final List<ElasticOption> windows;
    private final boolean countsTime;

    /** The least share of the asked time that the two must serve. */
    private final double least;

    // The ends of all windows, in order of time.
    private final int[] windowOf;
    private final int[] endOf;

    /** By window and start: how many of those ends are not after it. */
    private final int[][] endsUpTo;

    /** For each number of ends, the cheapest among the first so many. */
    private final int[] cheapestOf;

    SplitOption(List<ElasticOption> windows, boolean countsTime, double least) {
        record End(int window, int index, long time) {}
        this.windows = windows;
        this.countsTime = countsTime;
        this.least = least;
        List<End> all = IntStream.range(0, windows.size())
                .boxed()
                .flatMap(window -> IntStream.range(0, windows.get(window).ends().size())
                        .mapToObj(end ->
                                new End(window, end, windows.get(window).ends().time(end))))
                .sorted(Comparator.comparingLong(End::time))
                .toList();
        windowOf = all.stream().mapToInt(End::window).toArray();
        endOf = all.stream().mapToInt(End::index).toArray();
        long[] times = all.stream().mapToLong(End::time).toArray();
        endsUpTo = new int[windows.size()][];
        Arrays.setAll(endsUpTo, window -> countUpTo(times, windows.get(window).starts()));
        cheapestOf = new int[times.length + 1];
    }

    private static int[] countUpTo(long[] times, Ends starts) {
        int[] counts = new int[starts.size()];
        int count = 0;
        for (int start = 0; start < counts.length; start++) {
            while (count < times.length && times[count] <= starts.time(start)) {
                count++;
            }
            counts[start] = count;
        }
        return counts;
    }

    @Override
    public long offer(double[] sumBefore, Choice choice) {
        double timeWorth = countsTime ? choice.worth : 0;
        double base = timeWorth - choice.splitPrice * (choice.splitPrice >= 0 ? 1 : least);
        double cheapest = Double.POSITIVE_INFINITY;
        long work = 0;
        for (ElasticOption window : windows) {
            cheapest = Math.min(cheapest, window.cost(window.price(sumBefore, timeWorth - choice.splitPrice, choice)));
            work += window.work();
        }
        if (base + 2 * cheapest < choice.cost) {
            offerPairs(base, choice);
            work += 4L * endOf.length;
        }
        return work;
    }

    private void offerPairs(double base, Choice choice) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (int second = 0; second < endOf.length; second++) {
            ElasticOption window = windows.get(windowOf[second]);
            double cost = window.cost(endOf[second]);
            int before = endsUpTo[windowOf[second]][window.bestStart(endOf[second])];
            if (before > 0 && base + cost + cheapest < choice.cost) {
                int first = cheapestOf[before];
                double both = base + cost + windows.get(windowOf[first]).cost(endOf[first]);
                if (both < choice.cost) {
                    take(both, first, second, choice);
                }
            }
            cheapestOf[second + 1] = cost < cheapest ? second : cheapestOf[second];
            cheapest = Math.min(cheapest, cost);
        }
    }

    private void take(double cost, int first, int second, Choice choice) {
        double share = windows.get(windowOf[first]).share(endOf[first])
                + windows.get(windowOf[second]).share(endOf[second]);
        choice.take(cost, countsTime ? 1 - share : 0, first, second);
        double allowed = Math.max(least, Math.min(1, share));
        choice.splitExcess = share - (choice.splitPrice == 0 ? allowed : choice.splitPrice > 0 ? 1 : least);
    }

    @Override
    public void demand(Choice choice, double[] demandChange) {
        windows.get(windowOf[choice.first]).demand(endOf[choice.first], demandChange);
        windows.get(windowOf[choice.second]).demand(endOf[choice.second], demandChange);
    }
}
