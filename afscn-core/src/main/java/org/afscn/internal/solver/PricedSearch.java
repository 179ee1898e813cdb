package org.afscn.internal.solver;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.afscn.InputException;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.paper.run.Referee;
import org.afscn.internal.solver.shared.Controls;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Objective;
import org.afscn.problem.Schedule;
import org.afscn.search.Algorithm;
import org.afscn.search.Budget;
import org.afscn.search.Evaluator;
import org.afscn.search.Settings;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** The {@link Solver} as an algorithm, so that studies can set it beside the paper's. They need only the value, so ties stay. */
public final class PricedSearch implements Algorithm {
    @Override
    public String name() {
        return "priced";
    }

    @Override
    public void search(Evaluator evaluator, Settings settings, UniformRandomProvider random, Budget budget) {
        if (evaluator instanceof Referee exact) {
            search(
                    exact.space().view(),
                    exact.space().objective(),
                    new Submissions(exact::submitExact, budget),
                    random);
        } else {
            MinuteView view = MinuteView.of(evaluator.day());
            search(
                    view,
                    MinuteView.objective(evaluator.objective()),
                    new Submissions(schedule -> evaluator.submit(view.inSteps(schedule)), budget),
                    random);
        }
    }

    private static void search(
            MinuteView view, Objective objective, Submissions submissions, UniformRandomProvider random) {
        int gridSeconds = view.isExactFor(objective) ? (int) (view.step() / Nanos.SECOND) : 0;
        Effort effort = new Effort(submissions.budget, true, () -> false, submissions::spend);
        try {
            Solver.solve(
                    view.problem(),
                    objective,
                    List.of(),
                    new Controls(random.nextLong(), 1, gridSeconds, 0, false, List.of(), submissions),
                    effort);
        } catch (UnplacedException e) {
            throw new InputException("The solver found no schedule in which all required requests fit");
        }
        submissions.submit();
    }

    /**
     * Hands improvements to the evaluator, each in place of an evaluation that the search has to pay for anyway. Validating a
     * schedule takes far longer than an evaluation, so early ones that are soon beaten are skipped.
     */
    private static final class Submissions implements Controls.Listener {
        /** Submits whenever the run has grown by this fraction, and at once in the same last fraction of the budget. */
        private static final int FRACTION = 10;

        private final Consumer<Schedule> evaluator;
        private final Budget budget;
        private @Nullable Supplier<Schedule> waiting;
        private double least = Double.POSITIVE_INFINITY;
        private long next;

        Submissions(Consumer<Schedule> evaluator, Budget budget) {
            this.evaluator = evaluator;
            this.budget = budget;
        }

        @Override
        public void improved(double value, double bound, Supplier<Schedule> best) {
            waiting = value < least ? best : waiting;
            least = value;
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
                evaluator.accept(waiting.get());
                waiting = null;
                next = budget.spent() + budget.spent() / FRACTION;
            }
        }
    }
}
