package org.afscn.library;

import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.afscn.InputException;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.paper.run.AlgorithmException;
import org.afscn.internal.paper.run.Outcome;
import org.afscn.internal.paper.run.SearchSpace;
import org.afscn.internal.paper.run.Searcher;
import org.afscn.internal.solver.PricedSearch;
import org.afscn.internal.solver.Solution;
import org.afscn.internal.solver.Solver;
import org.afscn.internal.solver.UnplacedException;
import org.afscn.internal.solver.shared.Controls;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.support.Seeds;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.afscn.search.Algorithm;
import org.afscn.search.Budget;
import org.afscn.search.Settings;

/**
 * One run of an algorithm, with a bound to judge it by.
 *
 * @param time for search and bound together
 * @param evaluations for the search, in place of the time
 */
record Attempt(Duration time, OptionalLong evaluations, Controls controls, BooleanSupplier cancelled) {
    /** The least evaluations of a bound that follows another algorithm, so that the algorithm gets all of its own. */
    private static final long FOR_BOUND = 200_000;

    Solution solve(Algorithm algorithm, Problem problem, Objective objective) throws InterruptedIOException {
        Thread caller = Thread.currentThread();
        BooleanSupplier stop = () -> caller.isInterrupted() || cancelled.getAsBoolean();
        Solution solution;
        try {
            solution = algorithm instanceof PricedSearch
                    ? Solver.solve(problem, objective, List.of(), controls, effort(budget(time, 1), stop))
                    : searchThenBound(algorithm, problem, objective, stop);
        } catch (UnplacedException e) {
            requireUninterrupted();
            throw new InputException(Collisions.describe(e.schedule(), objective, e.proven()));
        }
        requireUninterrupted();
        return solution;
    }

    private static void requireUninterrupted() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("The search was interrupted.");
        }
    }

    private Solution searchThenBound(Algorithm algorithm, Problem problem, Objective objective, BooleanSupplier stop) {
        long started = System.nanoTime();
        @SuppressWarnings("deprecation") // For users only.
        Budget budget = budget(time.minus(timeForBound()), 1).until(stop);
        SearchSpace space = new SearchSpace(MinuteView.of(problem), objective);
        if (!algorithm.appliesTo(space.view().day(), Settings.DEFAULTS)) {
            throw new InputException(
                    "The algorithm '" + algorithm.name() + "' does not apply to this day with its default settings.");
        }
        Outcome outcome;
        try {
            outcome = Searcher.of(algorithm, Settings.DEFAULTS).run(space, Seeds.generator(controls.seed()), budget);
        } catch (AlgorithmException e) {
            throw new InputException("The algorithm '" + algorithm.name() + "' broke a rule. " + e.getMessage() + ".");
        }
        Duration left = Collections.max(List.of(
                time.minusNanos(System.nanoTime() - started), timeForBound().plusNanos(1)));
        Effort rest = effort(budget(left, FOR_BOUND), stop);
        Solution bounded =
                Solver.solve(problem, objective, outcome.schedule().contacts(), controls.quiet(controls.gap()), rest);
        return new Solution(outcome.schedule(), bounded.certificate(), outcome.evaluations());
    }

    /** A fifth, or up to half of a short limit, because the bound is useless until the JVM has warmed up. */
    private Duration timeForBound() {
        Duration warmUp = Collections.min(List.of(Duration.ofSeconds(1), time.dividedBy(2)));
        return Collections.max(List.of(warmUp, time.dividedBy(5)));
    }

    private Budget budget(Duration ifTimed, long leastEvaluations) {
        return evaluations.isPresent()
                ? Budget.ofEvaluations(Math.max(leastEvaluations, evaluations.getAsLong()))
                : Budget.ofTime(ifTimed);
    }

    private Effort effort(Budget budget, BooleanSupplier stop) {
        return new Effort(budget, evaluations.isPresent(), stop, budget::spend);
    }
}
