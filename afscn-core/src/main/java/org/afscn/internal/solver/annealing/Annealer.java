package org.afscn.internal.solver.annealing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.solver.shared.PriceMap;
import org.afscn.problem.Request;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Simulated annealing by ruin and recreate, for the objectives that allow no overlap. A move clears a place for one request,
 * puts it there, puts back those that were in its way, fills the room that is left with bumped requests, and lengthens what it
 * can. A move that makes the schedule worse is kept with a chance that falls with the temperature.
 */
final class Annealer implements Improver {
    // The temperature, as a share of what one request weighs. On SatNet, a colder start or a warmer end serves less.
    private static final double HOTTEST = 0.18;
    private static final double COLDEST = 0.015;

    /** Below this heat the temperature falls faster, towards 0, so that the last epochs keep what they find. */
    private static final double QUENCH = 0.1;

    // The steps of effort that one look at a contact takes, and the looks that any move is worth.
    private static final int STEPS_PER_LOOK = 10;
    private static final int LOOKS_PER_MOVE = 20;

    /** The chance that a move gives each contact all the time that its hole has. Large days need that to fill up in time. */
    private static final double FULL = 0.5;

    // The chance that a few bumped requests choose before those that the move removed, which would take their places
    // back.
    private static final double EARLY = 0.15;
    private static final int EARLY_CANDIDATES = 4;

    private final Goal goal;
    private final Network network;
    private final UniformRandomProvider random;
    private final Agenda agenda;
    private final Score score;
    private final SlotPicker picker;
    private final Ruin ruin;
    private final Recreate recreate;

    private double unit;
    private final double[] before = new double[Level.COUNT];
    private final double[] after = new double[Level.COUNT];

    Annealer(Goal goal, SlotIndex index, UniformRandomProvider random) {
        this.goal = goal;
        this.random = random;
        network = goal.network();
        agenda = new Agenda(network);
        score = new Score(goal, agenda);
        picker = new SlotPicker(goal, agenda, random);
        ruin = new Ruin(network, index, agenda, score, picker, random);
        recreate = new Recreate(goal, agenda, score, random);
    }

    /** Also makes each request whole that has room to be, and lengthens the other contacts as far as they can grow. */
    @Override
    public long restart(List<Booking> bookings, PriceMap prices, BooleanSupplier overdue) {
        load(bookings);
        long work = (long) STEPS_PER_LOOK * LOOKS_PER_MOVE * network.size();
        int[] order = IntStream.range(0, network.size())
                .filter(request -> !agenda.isServed(request))
                .boxed()
                .sorted(Comparator.comparing((Integer request) -> !goal.mustBePlaced(request))
                        .thenComparingDouble(request -> -prices.worth(request) / blockLength(request)))
                .mapToInt(Integer::intValue)
                .toArray();
        // A request that becomes whole may leave room for any other.
        for (boolean merged = true; merged && !overdue.getAsBoolean(); ) {
            for (int turn = 0; turn < order.length && !overdue.getAsBoolean(); turn++) {
                if (!agenda.isServed(order[turn])) {
                    recreate.place(order[turn], goal.countsTime(Level.VALUE), prices);
                    work += commit();
                }
            }
            merged = false;
            for (int request = 0; request < network.size() && !overdue.getAsBoolean(); request++) {
                merged |= makeWhole(request, prices);
                work += commit();
            }
        }
        agenda.lengthenAll();
        score.reset();
        score.copyTo(before);

        unit = 0;
        return work;
    }

    private boolean makeWhole(int request, PriceMap prices) {
        boolean split = agenda.isPlaced(Nodes.second(request));
        long asked = network.request(request).asked();
        return agenda.isServed(request)
                && (split || agenda.served(request) < asked)
                && !keepsAny(request)
                && recreate.merge(request, split ? agenda.served(request) : asked, prices);
    }

    private boolean keepsAny(int request) {
        return IntStream.of(Nodes.first(request), Nodes.second(request))
                .anyMatch(node -> agenda.isPlaced(node) && agenda.slot(node).kept());
    }

    private double blockLength(int request) {
        Request terms = network.request(request);
        return 1.0 + terms.asked() + terms.turnaround() + terms.teardown();
    }

    private void load(List<Booking> bookings) {
        List<Booking> sorted = new ArrayList<>(bookings);
        sorted.sort(Comparator.comparingLong(Booking::start)
                .thenComparingLong(booking -> booking.end() + booking.slot().after())
                .thenComparingLong(booking -> -booking.slot().before()));
        agenda.clear();
        int[] nodes = new int[sorted.size()];
        for (int index = 0; index < nodes.length; index++) {
            Booking booking = sorted.get(index);
            int request = booking.slot().request();
            nodes[index] = agenda.isServed(request) ? Nodes.second(request) : Nodes.first(request);
            agenda.append(nodes[index], booking.slot(), booking.length());
        }
        agenda.retime(nodes);
        score.reset();
    }

    @Override
    public long improve(Level level, double heat, PriceMap prices, long most) {
        if (picker.isEmpty()) {
            return most;
        }
        unit = unit > 0 && !goal.balances() ? unit : goal.weightOfRequest(level, current());
        double temperature = unit * COLDEST * StrictMath.pow(HOTTEST / COLDEST, heat) * Math.min(1, heat / QUENCH);
        boolean lengthens = level == Level.TIME || goal.countsTime(Level.VALUE);
        picker.aim(level, prices);
        long work = 0;
        while (work < most) {
            move(lengthens, prices);
            score.copyTo(after);
            if (accepts(level.index(), temperature)) {

                work += commit();
                System.arraycopy(after, 0, before, 0, after.length);

            } else {
                work += work();
                agenda.undoTo(0);
                score.undo();
            }
            work += STEPS_PER_LOOK * LOOKS_PER_MOVE;
        }
        return work;
    }

    private void move(boolean lengthens, PriceMap prices) {
        ruin.clearFor(picker.draw());
        boolean full = lengthens && random.nextDouble() < FULL;
        placeEach(ruin.targets(), ruin.targets().size(), full, prices);
        Ints candidates = ruin.candidates();
        candidates.shuffle(random);
        if (random.nextDouble() < EARLY) {
            placeEach(candidates, Math.min(candidates.size(), EARLY_CANDIDATES), full, prices);
        }
        Ints removed = ruin.removed();
        removed.shuffle(random);
        for (int i = 0; i < removed.size(); i++) {
            if (!agenda.isServed(removed.get(i))) {
                recreate.place(removed.get(i), full, prices);
            }
        }
        placeEach(candidates, candidates.size(), full, prices);
        if (lengthens) {
            recreate.growChanged();
        }
    }

    private void placeEach(Ints ids, int count, boolean full, PriceMap prices) {
        for (int i = 0; i < count; i++) {
            Slot slot = network.slots().get(ids.get(i));
            if (!agenda.isServed(slot.request())) {
                recreate.place(slot, full, prices);
            }
        }
    }

    private boolean accepts(int level, double temperature) {
        int earlier = Plan.compare(after, before, level);
        if (earlier != 0) {
            return earlier < 0;
        }
        double worsening = after[level] - before[level];
        return worsening <= 0 || worsening < -temperature * StrictMath.log(random.nextDouble());
    }

    private long commit() {
        long work = work();
        agenda.commit();
        score.commit();
        return work;
    }

    private long work() {
        return STEPS_PER_LOOK * (agenda.changes() + ruin.takeWork() + recreate.takeWork());
    }

    @Override
    public Plan current() {
        return new Plan(before.clone(), agenda::bookings);
    }
}
