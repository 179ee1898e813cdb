package org.afscn.internal.paper.run;

import java.util.function.IntConsumer;
import org.afscn.internal.paper.builder.ScheduleBuilder;
import org.afscn.model.Day;
import org.afscn.search.Algorithm;
import org.afscn.search.Budget;
import org.afscn.search.Settings;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** An algorithm with everything that decides its result, apart from the day, the seed and the budget. */
public record Searcher(Algorithm algorithm, Settings settings, ScheduleBuilder.Kind builder) {
    /** No schedule has this value. */
    public static final long UNKNOWN_OPTIMUM = -1;

    public static Searcher of(Algorithm algorithm, Settings settings) {
        return new Searcher(algorithm, settings, ScheduleBuilder.Kind.GREEDY);
    }

    /**
     * Runs the algorithm once.
     *
     * @throws AlgorithmException if the algorithm breaks the rules
     * @throws org.afscn.InputException if it finds no room for a required request
     */
    public Outcome run(SearchSpace space, UniformRandomProvider random, Budget budget) {
        return run(space, random, budget, null, UNKNOWN_OPTIMUM);
    }

    /**
     * Runs the algorithm until its budget ends or it holds the optimum. The improvements are those of a whole run.
     *
     * @param samples if given, is told the value of every evaluation, each of which is then checked and done in full
     * @param optimum a proven lower bound in the space's unit, or {@link #UNKNOWN_OPTIMUM}
     */
    public Outcome run(
            SearchSpace space,
            UniformRandomProvider random,
            Budget budget,
            @Nullable IntConsumer samples,
            long optimum) {
        Day day = space.view().day();
        Referee referee = new Referee(space, space.newBuilder(builder), budget, samples, optimum);
        try {
            if (day.size() < 2) {
                referee.evaluate(new int[day.size()]);
            } else if (Algorithms.isBuiltIn(algorithm)) {
                algorithm.search(referee, settings, random, budget);
            } else {
                ExclusiveEvaluator.lend(referee, evaluator -> algorithm.search(evaluator, settings, random, budget));
            }
        } catch (RuntimeException e) {
            // Asking for more than the budget is one way to end a run. From another thread, that arrives wrapped.
            if (ExceptionUtils.indexOfType(e, Referee.BudgetSpent.class) < 0) {
                throw e;
            }
        }
        return referee.outcome();
    }
}
