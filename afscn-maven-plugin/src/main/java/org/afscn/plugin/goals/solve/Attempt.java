package org.afscn.plugin.goals.solve;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.afscn.internal.bound.LowerBound;
import org.afscn.internal.oldsolver.Solution;
import org.afscn.internal.oldsolver.Solver;
import org.afscn.internal.run.AlgorithmException;
import org.afscn.internal.run.Outcome;
import org.afscn.internal.run.Search;
import org.afscn.internal.solver.PricedSearch;
import org.afscn.internal.support.InputException;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.search.Algorithm;
import org.afscn.search.Budget;
import org.afscn.search.Settings;

/**
 * One run of an algorithm, with a bound to judge it by.
 *
 * @param evaluations how many the algorithm used
 * @param millis the time of search and bound
 */
public record Attempt(String algorithm, long seed, Solution solution, long evaluations, long millis) {
    static Attempt run(Algorithm algorithm, Day day, Objective objective, SearchLimit limit, long seed) {
        long started = System.nanoTime();
        Budget budget;
        Solution solution;
        if (algorithm instanceof PricedSearch) {
            budget = limit.whole();
            solution = Solver.solve(day, objective, budget, Seeds.generator(seed));
        } else {
            budget = limit.forSearch();
            Outcome outcome = search(algorithm, day, objective, budget, seed);
            Budget rest = limit.forBound(Duration.ofNanos(System.nanoTime() - started));
            solution = new Solution(outcome.schedule(), LowerBound.certify(day, objective, outcome.value(), rest));
        }
        return new Attempt(
                algorithm.name(),
                seed,
                solution,
                budget.spent(),
                TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started));
    }

    private static Outcome search(Algorithm algorithm, Day day, Objective objective, Budget budget, long seed) {
        if (!algorithm.appliesTo(day, Settings.DEFAULTS)) {
            throw new InputException(
                    "The algorithm '" + algorithm.name() + "' does not apply to this day with its default settings.");
        }
        try {
            return Search.of(algorithm).run(day, objective, Seeds.generator(seed), budget);
        } catch (AlgorithmException e) {
            throw new InputException("The algorithm '" + algorithm.name() + "' broke a rule. " + e.getMessage() + ".");
        }
    }
}
