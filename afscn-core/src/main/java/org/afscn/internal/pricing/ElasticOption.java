package org.afscn.internal.pricing;

import java.util.List;
import org.afscn.internal.pricing.Footprint.Lengths;
import org.afscn.problem.Period;

/** The contacts of a range of lengths in one window, each of which earns a credit for its share of the asked time. */
final class ElasticOption implements Option {
    private final Ends starts;
    private final Ends ends;
    private final Lengths lengths;
    private final long origin;
    private final double asked;

    // By end, as last priced: the cheapest contact that ends there, and its start.
    private final double[] costs;
    private final int[] bestStarts;

    // The starts that can still be best, by falling price before them.
    private final int[] queue;
    private final double[] queued;

    ElasticOption(Period window, Lengths lengths, List<Ends.Track> tracks, long asked) {
        List<Ends> both = Ends.of(window, lengths, tracks);
        starts = both.get(0);
        ends = both.get(1);
        this.lengths = lengths;
        this.asked = (double) asked;
        origin = window.start();
        costs = new double[ends.size()];
        bestStarts = new int[ends.size()];
        int queueSize = lengths.shortest() == lengths.longest() ? 0 : starts.size();
        queue = new int[queueSize];
        queued = new double[queueSize];
    }

    @Override
    public long offer(double[] sumBefore, Choice choice) {
        int end = price(sumBefore, choice.worth);
        if (choice.worth + costs[end] < choice.cost) {
            choice.take(choice.worth + costs[end], 1 - share(end), end, end);
        }
        return work();
    }

    @Override
    public void demand(Choice choice, double[] demandChange) {
        demand(choice.first, demandChange);
    }

    /** Finds the cheapest contact for each end, and returns the end of the cheapest of all. */
    int price(double[] sumBefore, double credit) {
        double rate = credit / asked;
        if (queue.length == 0) {
            priceOneLength(sumBefore, rate * lengths.shortest());
        } else {
            priceAllLengths(sumBefore, rate);
        }
        int cheapest = 0;
        for (int end = 1; end < costs.length; end++) {
            cheapest = costs[end] < costs[cheapest] ? end : cheapest;
        }
        return cheapest;
    }

    private void priceOneLength(double[] sumBefore, double credit) {
        for (int end = 0; end < costs.length; end++) {
            costs[end] = ends.priceBefore(end, sumBefore) - starts.priceBefore(end, sumBefore) - credit;
            bestStarts[end] = end;
        }
    }

    private void priceAllLengths(double[] sumBefore, double rate) {
        int head = 0;
        int tail = 0;
        int next = 0;
        for (int end = 0; end < costs.length; end++) {
            long time = ends.time(end);
            for (; next < starts.size() && starts.time(next) <= time - lengths.shortest(); next++) {
                double before = starts.priceBefore(next, sumBefore) - rate * (starts.time(next) - origin);
                while (tail > head && queued[tail - 1] < before) {
                    tail--;
                }
                queue[tail] = next;
                queued[tail++] = before;
            }
            while (starts.time(queue[head]) < time - lengths.longest()) {
                head++;
            }
            costs[end] = ends.priceBefore(end, sumBefore) - rate * (time - origin) - queued[head];
            bestStarts[end] = queue[head];
        }
    }

    long work() {
        return Effort.LOOP_OVERHEAD
                + (2L * starts.tracks() + (queue.length == 0 ? 0 : 4)) * (starts.size() + ends.size());
    }

    Ends starts() {
        return starts;
    }

    Ends ends() {
        return ends;
    }

    double cost(int end) {
        return costs[end];
    }

    int bestStart(int end) {
        return bestStarts[end];
    }

    /** Returns the share of the asked time that the cheapest contact with an end serves. */
    double share(int end) {
        return (ends.time(end) - starts.time(bestStarts[end])) / asked;
    }

    void demand(int end, double[] demandChange) {
        starts.changeDemand(bestStarts[end], 1, demandChange);
        ends.changeDemand(end, -1, demandChange);
    }
}
