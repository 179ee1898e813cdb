package org.afscn.internal.solver.passes;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.solver.shared.Grain;
import org.afscn.internal.solver.shared.Phase;
import org.afscn.internal.solver.shared.Search;

/**
 * The phase for the ties of a pass list, which takes one step. The levels become the digits of one whole number, and {@link
 * Homing} tries to settle them all at once. Failing that, each antenna breaks its own ties around what the others have.
 */
public final class PassTies implements Phase {
    /** Leaves room for prices and for sums. */
    private static final double ROOM = 1e17;

    private final Search search;
    private boolean done;

    public PassTies(Search search) {
        this.search = search;
    }

    @Override
    public double share() {
        return !done && search.level() != Level.VALUE && search.goal().isPassList() ? 1 : 0;
    }

    @Override
    public void advance() {
        done = true;
        PassPlans plans = new PassPlans(search.goal(), search.effort());
        if (!home(plans)) {
            Antennas antennas = plans.antennas();
            Map<Integer, Booking> booked = search.best().bookings().stream()
                    .collect(Collectors.toMap(booking -> booking.slot().request(), booking -> booking));
            Gains gains = new Gains(
                    search.goal(),
                    antennas.chains,
                    Grain.of(search.goal(), Level.VALUE).score());
            Bargaining bargaining = new Bargaining(
                    antennas.chains,
                    antennas.joins,
                    gains.all(),
                    search.shared().random());
            bargaining.adopt(slot -> plans.booking(slot).equals(booked.get(slot.request())));
            search.offer(plans.plan(bargaining.finish()));
        }
    }

    private boolean home(PassPlans plans) {
        Antennas antennas = plans.antennas();
        long[] prices = new long[antennas.counts.length];
        long[] gains = new long[antennas.priced.length];
        long[] own = new long[gains.length];
        List<Level> levels = search.goal().levels();
        Homing homing = null;
        long digit = 1;
        for (int place = levels.size() - 1; place >= 0; place--) {
            ToDoubleFunction<Slot> gain = plans.gainOn(levels.get(place));
            Arrays.setAll(own, pass -> (long) gain.applyAsDouble(antennas.chains.pass(pass)));
            long most = antennas.choose(own, prices, false);
            if (digit * (most + 1.0) > ROOM
                    || Arrays.stream(own).asDoubleStream().sum() > ROOM) {
                return false;
            }
            for (int pass = 0; pass < gains.length; pass++) {
                gains[pass] += digit * own[pass];
            }
            homing = homing == null ? new Homing(prices.length, most / (1.0 + antennas.chosen.size())) : homing;
            digit *= most + 1;
        }
        for (int round = 0; round < Homing.ROUNDS && search.isOpen(); round++) {
            antennas.choose(gains, prices, false);
            search.effort().charge(antennas.steps);
            if (!requireNonNull(homing).move(prices, antennas.counts)) {
                search.settle(plans.plan(antennas.chosen), true, search::proof);
                return true;
            }
        }
        return false;
    }
}
