package org.afscn.internal.solver.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Lanes;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Placer;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.support.Nanos;

/** Makes a valid schedule in one pass, from some wishes and then by first fit. */
public final class FirstFit {
    private static final int STEPS_PER_SLOT = 60;

    /** The clock is read once for so many requests. */
    private static final int REQUESTS_PER_LOOK = 64;

    /** A part of more requests is placed in order of time, so that the lanes grow at their ends. */
    private static final int LARGE = 20_000;

    private final Goal goal;
    private final Network network;
    private final Effort effort;
    private final Lanes lanes;

    private final int[] order;

    public FirstFit(Goal goal, Effort effort) {
        this.goal = goal;
        this.effort = effort;
        network = goal.network();
        lanes = new Lanes(network);
        order = order();
    }

    /** Returns the required requests first, then those that are worth most, and among equals those with the least choice. */
    private int[] order() {
        double[] worths = new double[network.size()];
        double[] choices = new double[network.size()];
        for (Slot slot : network.slots()) {
            int request = slot.request();
            if (network.size() > LARGE) {
                choices[request] = Math.max(choices[request], (double) slot.to());
            } else {
                // Where time counts, its rate. A float makes equal rates equal.
                worths[request] = (float) (goal.bumped(Level.VALUE, request)
                        / (goal.countsTime(Level.VALUE)
                                ? Math.max(1, network.request(request).asked())
                                : 1));
                choices[request] += (double) (slot.slack() + Nanos.MINUTE);
            }
        }
        Arrays.setAll(worths, request -> goal.mustBePlaced(request) ? Double.POSITIVE_INFINITY : worths[request]);
        return IntStream.range(0, network.size())
                .boxed()
                .sorted(Comparator.comparingDouble((Integer request) -> -worths[request])
                        .thenComparingDouble(request -> choices[request]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * Grants each wish in turn if it fits, and then places the other requests.
     *
     * @param wishes each is one request's single contact, or its two pieces, and keeps that request's own rules
     */
    public Plan complete(List<List<Booking>> wishes) {
        lanes.clear();
        List<Booking> bookings = new ArrayList<>();
        boolean[] placed = new boolean[network.size()];
        for (List<Booking> wish : wishes) {
            int request = wish.get(0).slot().request();
            if (!placed[request] && occupy(wish)) {
                placed[request] = true;
                bookings.addAll(wish);
            }
        }
        Placer placer = new Placer(goal, lanes);
        boolean overdue = false;
        for (int turn = 0; turn < order.length; turn++) {
            int request = order[turn];
            overdue |= turn % REQUESTS_PER_LOOK == REQUESTS_PER_LOOK - 1 && effort.isOverdue();
            if (!placed[request]) {
                List<Booking> found =
                        overdue && !network.request(request).required() ? hurry(request) : placer.find(request);
                found.forEach(lanes::occupy);
                bookings.addAll(found);
            }
        }
        effort.owe((long) STEPS_PER_SLOT * (network.slots().size() + network.size()));
        return goal.plan(bookings);
    }

    /** Finds a place without a search: after all others if the request fits there, and else anywhere if blocks may overlap. */
    private List<Booking> hurry(int request) {
        Slot[] slots = network.singles(request);
        List<Booking> last = Stream.of(slots)
                .flatMap(slot -> lanes.last(slot).stream())
                .limit(1)
                .toList();
        return last.isEmpty() && goal.mustBePlaced(request)
                ? List.of(new Booking(slots[0], slots[0].from(), slots[0].from() + slots[0].shortest()))
                : last;
    }

    private boolean occupy(List<Booking> wish) {
        for (int piece = 0; piece < wish.size(); piece++) {
            if (!goal.doubleBooks() && !lanes.isFree(wish.get(piece))) {
                wish.subList(0, piece).forEach(lanes::vacate);
                return false;
            }
            lanes.occupy(wish.get(piece));
        }
        return true;
    }
}
