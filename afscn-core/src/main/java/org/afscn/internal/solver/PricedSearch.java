package org.afscn.internal.solver;

import java.util.List;
import org.afscn.internal.annealing.Plan;
import org.afscn.internal.minutes.MinuteView;
import org.afscn.internal.pricing.Network;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.afscn.problem.Schedule;
import org.afscn.search.Algorithm;
import org.afscn.search.Budget;
import org.afscn.search.Evaluator;
import org.afscn.search.Settings;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** The {@link Solver} as an algorithm on the paper's days, so that studies can set it beside the paper's. */
public final class PricedSearch implements Algorithm, Certifying {
    @Override
    public String name() {
        return "priced";
    }

    @Override
    public Solution solve(Problem problem, Objective objective, Controls controls) {
        return Solver.solve(problem, objective, controls);
    }

    @Override
    public void search(Evaluator evaluator, Settings settings, UniformRandomProvider random, Budget budget) {
        MinuteView view = MinuteView.of(evaluator.day());
        Submissions submissions = new Submissions(view, evaluator, budget);
        Controls controls = new Controls(
                budget, false, 0, 1, (int) (view.step() / Nanos.SECOND), List.of(), (value, bound) -> {}, () -> false);
        Network network = Network.of(view.problem(), MinuteView.objective(evaluator.objective()));
        Solver.run(
                new Search(network, controls, random, new Workers(1), submissions::spend, submissions::improved),
                List.of());
        submissions.submit();
    }

    /**
     * Hands improvements to the evaluator, each in place of an evaluation that the search has to pay for anyway. Validating a
     * schedule takes far longer than an evaluation, so early ones that are soon beaten are skipped.
     */
    private static final class Submissions {
        /** Submits whenever the run has grown by this fraction, and at once in the same last fraction of the budget. */
        private static final int FRACTION = 10;

        private final MinuteView view;
        private final Evaluator evaluator;
        private final Budget budget;
        private @Nullable Plan waiting;
        private long next;

        Submissions(MinuteView view, Evaluator evaluator, Budget budget) {
            this.view = view;
            this.evaluator = evaluator;
            this.budget = budget;
        }

        void improved(Plan plan) {
            waiting = plan;
        }

        void spend() {
            if (waiting != null && (budget.spent() >= next || budget.progress() * FRACTION >= FRACTION - 1)) {
                submit();
            } else {
                budget.spend();
            }
        }

        void submit() {
            if (waiting != null && budget.remains()) {
                evaluator.submit(view.inSteps(Schedule.of(view.problem(), waiting.contacts())));
                waiting = null;
                next = budget.spent() + budget.spent() / FRACTION;
            }
        }
    }
}
