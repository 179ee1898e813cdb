package org.afscn.internal.solver;

import java.util.function.Supplier;
import org.afscn.internal.bound.Effort;
import org.afscn.internal.bound.Grid;
import org.afscn.model.Schedule;
import org.afscn.search.Algorithm;
import org.afscn.search.Budget;
import org.afscn.search.Evaluator;
import org.afscn.search.Settings;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** The {@link Solver} as an algorithm, so that studies can set it beside the paper's. */
public final class PricedSearch implements Algorithm {
    @Override
    public String name() {
        return "priced";
    }

    @Override
    public void search(Evaluator evaluator, Settings settings, UniformRandomProvider random, Budget budget) {
        Courier courier = new Courier(evaluator, budget);
        Grid grid = new Grid(evaluator.day(), evaluator.objective());
        new Solver(grid, new Effort(budget, courier::spend), random, courier::improved).search();
        courier.deliver();
    }

    /**
     * Hands improvements to the evaluator, each in place of an evaluation that the search has to pay for anyway.
     * Validating a schedule takes far longer than an evaluation, so early ones that are soon beaten are skipped.
     */
    private static final class Courier {
        /** Delivers whenever the run has grown by this fraction, and at once in the same last fraction of the budget. */
        private static final int FRACTION = 10;

        private final Evaluator evaluator;
        private final Budget budget;
        private @Nullable Supplier<Schedule> waiting;
        private long nextDelivery;

        Courier(Evaluator evaluator, Budget budget) {
            this.evaluator = evaluator;
            this.budget = budget;
        }

        void improved(Supplier<Schedule> schedule) {
            waiting = schedule;
        }

        void spend() {
            if (waiting != null && (budget.spent() >= nextDelivery || budget.progress() * FRACTION >= FRACTION - 1)) {
                deliver();
            } else {
                budget.spend();
            }
        }

        void deliver() {
            if (waiting != null && budget.remains()) {
                evaluator.submit(waiting.get());
                waiting = null;
                nextDelivery = budget.spent() + budget.spent() / FRACTION;
            }
        }
    }
}
