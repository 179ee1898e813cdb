package org.afscn.internal.solver.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.solver.shared.PriceMap;
import org.afscn.internal.support.Nanos;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Ruin and recreate where blocks may overlap. A move sends one request to a slot, and those that it meets there to wherever they
 * overlap least. It is kept unless it makes the schedule worse. This mends what the cells get wrong, and brings contacts back
 * to where an earlier schedule had them.
 */
final class DoubleBooker implements Improver {
    /** While earlier places are to be kept, the chance that a contact that has its own is moved, to let others back. */
    private static final double MOVE_KEPT = 0.125;

    /** A move that removes more is seldom accepted. */
    private static final int MOST_REMOVED = 8;

    private final Goal goal;
    private final Network network;
    private final UniformRandomProvider random;
    private final Loads loads;
    private final @Nullable Booking[] bookings;
    /** In nanoseconds. A double is exact up to 100 days of them, and never overflows. */
    private double overlap;

    private int changes;

    DoubleBooker(Goal goal, UniformRandomProvider random) {
        this.goal = goal;
        this.random = random;
        network = goal.network();
        loads = new Loads(network.resources().size());
        bookings = new Booking[network.size()];
    }

    @Override
    public long restart(List<Booking> given, PriceMap prices, BooleanSupplier overdue) {
        given.forEach(booking -> bookings[booking.slot().request()] = booking);
        loads.reset(given);
        Plan plan = goal.plan(given);
        overlap = Math.rint(plan.score(Level.VALUE) * Nanos.MINUTE);
        changes = (int) plan.score(Level.CHANGES);
        return loads.takeWork();
    }

    @Override
    public long improve(Level level, double heat, PriceMap prices, long most) {
        long work = 0;
        while (work < most) {
            Booking booking = bookings[random.nextInt(bookings.length)];
            if (booking != null
                    && (level != Level.CHANGES || !booking.slot().kept() || random.nextDouble() < MOVE_KEPT)) {
                move(booking, level);
            }
            work += Effort.LOOP_OVERHEAD + loads.takeWork();
        }
        return work;
    }

    private void move(Booking first, Level level) {
        double overlapBefore = overlap;
        int changesBefore = changes;
        List<Booking> removed = new ArrayList<>(List.of(first));
        set(first.slot().request(), null);
        boolean allBack = level == Level.CHANGES && random.nextDouble() < Ruin.ALL_BACK;
        for (int next = 0; next < removed.size(); next++) {
            Slot[] own = network.singles(removed.get(next).slot().request());
            boolean back = allBack && own[0].kept() && removed.size() < Ruin.MOST_SENT_BACK;
            if (back || (removed.size() < MOST_REMOVED && (next == 0 || random.nextBoolean()))) {
                Slot slot = own[
                        back || (own[0].kept() && random.nextDouble() < SlotPicker.BACK)
                                ? 0
                                : random.nextInt(own.length)];
                Booking sent = Objects.requireNonNull(loads.leastOverlapping(new Slot[] {slot}, random));
                for (Booking met : loads.meeting(sent, MOST_REMOVED)) {
                    if (removed.stream()
                            .noneMatch(one -> one.slot().request() == met.slot().request())) {
                        removed.add(met);
                        set(met.slot().request(), null);
                    }
                }
                set(slot.request(), sent);
            }
        }
        removed.stream()
                .mapToInt(booking -> booking.slot().request())
                .filter(request -> bookings[request] == null)
                .forEach(request -> set(request, loads.leastOverlapping(network.singles(request), random)));
        if (overlap > overlapBefore
                || (overlap == overlapBefore && level == Level.CHANGES && changes > changesBefore)) {
            removed.forEach(booking -> set(booking.slot().request(), booking));
        }
    }

    private void set(int request, @Nullable Booking booking) {
        Booking old = bookings[request];
        if (old != null) {
            loads.remove(old);
            overlap -= loads.overlap(old);
            changes += old.slot().kept() ? 1 : 0;
        }
        if (booking != null) {
            overlap += loads.overlap(booking);
            changes -= booking.slot().kept() ? 1 : 0;
            loads.add(booking);
        }
        bookings[request] = booking;
    }

    @Override
    public Plan current() {
        double[] score = new double[Level.COUNT];
        score[Level.VALUE.index()] = overlap / Nanos.MINUTE;
        score[Level.CHANGES.index()] = changes;
        return new Plan(
                score, () -> Arrays.stream(bookings).filter(Objects::nonNull).toList());
    }
}
