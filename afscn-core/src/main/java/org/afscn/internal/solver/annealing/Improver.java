package org.afscn.internal.solver.annealing;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.solver.shared.PriceMap;

/** A search that improves one schedule step by step, in exact times. Not thread-safe. */
interface Improver {
    /**
     * Starts again from a valid schedule, and adds what fits until that is overdue.
     *
     * @return the work that took
     */
    long restart(List<Booking> bookings, PriceMap prices, BooleanSupplier overdue);

    /**
     * Searches for about so much work, and returns the work that it took.
     *
     * @param level what to improve; the levels before it get no worse
     * @param heat from 1, at which worse schedules are often accepted, down to 0, at which they hardly are
     */
    long improve(Level level, double heat, PriceMap prices, long work);

    /** Returns the schedule at which the search stands. Its bookings must be asked for before the search goes on. */
    Plan current();
}
