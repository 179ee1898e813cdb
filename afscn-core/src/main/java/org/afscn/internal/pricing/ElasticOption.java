package org.afscn.internal.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

    /** The starts that can still be best, by falling price before them. It is empty if there is one length. */
    private final int[] queue;

    ElasticOption(Period window, Lengths lengths, List<Ends.Track> tracks, long asked) {
        List<Ends> both = Ends.of(window, lengths, tracks);
        starts = both.get(0);
        ends = both.get(1);
        this.lengths = lengths;
        this.asked = (double) asked;
        origin = window.start();
        costs = new double[ends.size()];
        bestStarts = IntStream.range(0, ends.size()).toArray();
        int queueSize = lengths.shortest() == lengths.longest() ? 0 : starts.size();
        queue = new int[queueSize];
    }

    @Override
    public long offer(double[] sumBefore, Choice choice) {
        int end = price(sumBefore, choice.worth, choice);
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
    int price(double[] sumBefore, double credit, Choice choice) {
        double rate = credit / asked;
        Arrays.fill(costs, queue.length == 0 ? -rate * lengths.shortest() : 0);
        ends.addPricesBefore(sumBefore, 1, costs);
        if (queue.length == 0) {
            starts.addPricesBefore(sumBefore, -1, costs);
        } else {
            double[] openings = choice.zeros(starts.size());
            starts.addPricesBefore(sumBefore, 1, openings);
            subtractBestOpenings(openings, rate);
        }
        int cheapest = 0;
        double least = costs[0];
        for (int end = 1; end < costs.length; end++) {
            if (costs[end] < least) {
                least = costs[end];
                cheapest = end;
            }
        }
        return cheapest;
    }

    private void subtractBestOpenings(double[] openings, double rate) {
        int head = 0;
        int tail = 0;
        int next = 0;
        for (int end = 0; end < costs.length; end++) {
            long time = ends.time(end);
            for (; next < starts.size() && starts.time(next) <= time - lengths.shortest(); next++) {
                openings[next] -= rate * (starts.time(next) - origin);
                while (tail > head && openings[queue[tail - 1]] < openings[next]) {
                    tail--;
                }
                queue[tail++] = next;
            }
            while (starts.time(queue[head]) < time - lengths.longest()) {
                head++;
            }
            costs[end] -= rate * (time - origin) + openings[queue[head]];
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
