package org.afscn.internal.solver.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.solver.shared.Grain;
import org.afscn.problem.Period;

/** Turns a pass list into the gains that the {@link Antennas} choose by, and their choices into plans. */
final class PassPlans {
    private static final int STEPS_PER_PASS = 400;

    private final Goal goal;
    private final Network network;
    private final Antennas antennas;

    PassPlans(Goal goal, Effort effort) {
        this.goal = goal;
        network = goal.network();
        antennas = new Antennas(
                network, effort, goal.ties().stream().map(this::gainOn).toList());
        effort.proceed();
        effort.owe((long) STEPS_PER_PASS * network.slots().size());
    }

    Antennas antennas() {
        return antennas;
    }

    /** Returns what a pass gains on a level, in grains. */
    ToDoubleFunction<Slot> gainOn(Level level) {
        double grain = Grain.of(goal, level).score();
        return slot -> Math.rint((goal.bumped(level, slot.request())
                        - goal.served(level, slot.request(), slot.longest())
                        - goal.extra(level, booking(slot).slot()))
                / grain);
    }

    /** A pass that the earlier schedule had is booked in that schedule's slot. */
    Booking booking(Slot slot) {
        Booking booking = new Booking(slot, slot.from(), slot.to());
        return network.earlier(slot.request()) == 0
                ? booking
                : network.booking(slot.request(), slot.window().antennas(), new Period(slot.from(), slot.to()), false)
                        .orElse(booking);
    }

    Plan plan(List<Integer> passes) {
        List<Booking> bookings = new ArrayList<>(passes.size());
        passes.forEach(pass -> bookings.add(booking(antennas.chains.pass(pass))));
        return goal.plan(bookings);
    }
}
