package org.afscn.internal.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Reaches;
import org.afscn.internal.compiled.Resource;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.judges.proof.Certificate.Node;
import org.afscn.internal.solver.shared.Phase;
import org.afscn.internal.solver.shared.PriceList;
import org.afscn.internal.solver.shared.Search;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Period;

/**
 * A first bound, at once, for a part that asks for more time than its antennas have: all the time that can be reached gets one
 * price. The requests that are worth least for their time then give way, until the others fit.
 */
final class Crowding implements Phase {
    /** They find the price to a millionth. */
    private static final int BISECTIONS = 20;
    /** The price is chosen from about so many requests, because any price gives a true bound. */
    private static final int SAMPLE = 2000;

    private static final int STEPS_PER_SLOT = 12;

    private final Search search;
    private final Goal goal;
    private final Network network;
    private boolean done;

    /** What the requests pay together at one price, and the antenna time that they then take. */
    private record Demand(double paid, double nanos) {}

    Crowding(Search search) {
        this.search = search;
        goal = search.goal();
        network = search.network();
    }

    @Override
    public double share() {
        return done || search.level() != Level.VALUE || goal.isPassList() ? 0 : 1;
    }

    @Override
    public void advance() {
        done = true;
        List<List<Period>> covered = Reaches.of(network.resources().size(), network.slots()).stream()
                .map(Reaches::covered)
                .toList();
        int[] antennas = IntStream.range(0, covered.size())
                .filter(resource -> network.resources().get(resource).kind() == Resource.Kind.ANTENNA)
                .toArray();
        double capacity = IntStream.of(antennas)
                .mapToObj(covered::get)
                .flatMap(List::stream)
                .mapToDouble(period -> (double) period.length())
                .sum();
        // At any price above 0, a request takes the shortest of its equally good contacts.
        if (capacity == 0 || demand(Double.MIN_NORMAL, stride()).nanos <= capacity) {
            return;
        }
        double perNano = goal.doubleBooks() ? 1.0 / Nanos.MINUTE : clearingPrice(capacity);
        double surplus = demand(perNano, 1).paid - perNano * capacity;
        double grain = search.grain().score();
        search.raise(goal.balances() ? surplus * Math.abs(surplus) / network.satellites() : surplus, () -> {
            PriceList prices = new PriceList(goal);
            for (int antenna : antennas) {
                covered.get(antenna)
                        .forEach(
                                period -> prices.add(antenna, period.start(), period.end(), perNano * period.length()));
            }
            return Node.leaf(prices.toPrices(grain));
        });
    }

    /** At a higher price than the worth of all requests over the capacity, the bound is negative. */
    private double clearingPrice(double capacity) {
        double low = 0;
        double high = goal.bumpedAll(Level.VALUE) / capacity;
        for (int round = 0; round < BISECTIONS; round++) {
            double middle = (low + high) / 2;
            boolean overbooked = demand(middle, stride()).nanos > capacity;
            low = overbooked ? middle : low;
            high = overbooked ? high : middle;
        }
        return low;
    }

    private int stride() {
        return 1 + network.size() / SAMPLE;
    }

    /** Looks at one request in so many, and counts it so many times. */
    private Demand demand(double perNano, int stride) {
        double paid = 0;
        double nanos = 0;
        for (int request = 0; request < network.size(); request += stride) {
            double least = goal.mustBePlaced(request) ? Double.POSITIVE_INFINITY : goal.bumped(Level.VALUE, request);
            double taken = 0;
            for (Slot slot : network.slots(request)) {
                int count = slot.piece() ? 2 : 1;
                for (long length : new long[] {count * slot.shortest(), count * slot.longest()}) {
                    double time = (double) slot.antennas() * (length + count * (slot.before() + slot.after()));
                    double cost = goal.served(Level.VALUE, request, length) + perNano * time;
                    taken = cost < least ? time : taken;
                    least = Math.min(least, cost);
                }
            }
            paid += least;
            nanos += taken;
        }
        search.effort().owe((long) STEPS_PER_SLOT * network.slots().size() / stride);
        return new Demand(stride * paid, stride * nanos);
    }
}
