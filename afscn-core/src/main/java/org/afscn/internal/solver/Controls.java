package org.afscn.internal.solver;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.afscn.problem.Contact;
import org.afscn.search.Budget;

/**
 * How the solver is to run.
 *
 * @param budget used up by the run
 * @param repeatable whether the budget is one of evaluations, so that the result must not depend on the threads
 * @param gridSeconds the spacing of the search's cells, or 0 to have it chosen
 * @param previous the contacts of an earlier schedule, which need not be valid any more
 * @param listener is told, on the calling thread, whenever the value or the bound improves
 * @param cancelled is asked often, from any thread; once it says yes, the search ends with what it has
 */
public record Controls(
        Budget budget,
        boolean repeatable,
        long seed,
        int threads,
        int gridSeconds,
        List<Contact> previous,
        Listener listener,
        BooleanSupplier cancelled) {

    /** More threads than cores would only overrun a time limit. */
    public Controls {
        threads = Math.min(threads, Runtime.getRuntime().availableProcessors());
    }

    /** Follows a search. Its figures are the solver's own, which no judge has checked yet. */
    @FunctionalInterface
    public interface Listener {
        void improved(double value, double bound);
    }

    /** Returns the controls for one thread, with nothing else set. */
    public static Controls of(Budget budget, long seed) {
        return new Controls(budget, false, seed, 1, 0, List.of(), (value, bound) -> {}, () -> false);
    }
}
