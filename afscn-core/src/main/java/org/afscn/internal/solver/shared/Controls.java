package org.afscn.internal.solver.shared;

import java.util.List;
import java.util.function.Supplier;
import org.afscn.problem.Contact;
import org.afscn.problem.Schedule;

/**
 * How the solver is to run.
 *
 * @param gridSeconds the spacing of the cells that have prices, or 0 to have it chosen
 * @param gap the share of the value by which the bound may fall short of it
 * @param ties whether to break them, or to end with the value
 * @param previous the contacts of an earlier schedule, which need not be valid any more
 * @param listener is told, on the calling thread, whenever the value or the bound improves
 */
public record Controls(
        long seed, int threads, int gridSeconds, double gap, boolean ties, List<Contact> previous, Listener listener) {
    /** Returns these controls for a run that serves another: it ends at a gap, breaks no ties and tells nobody. */
    public Controls quiet(double otherGap) {
        return new Controls(seed, threads, gridSeconds, otherGap, false, List.of(), Listener.NOBODY);
    }

    /** Follows a search. Its figures are the solver's own, which no judge has checked yet. */
    @FunctionalInterface
    public interface Listener {
        Listener NOBODY = (value, bound, best) -> {};

        /**
         * Takes note of an improvement.
         *
         * @param best gives the best schedule at the time when it is asked
         */
        void improved(double value, double bound, Supplier<Schedule> best);
    }
}
