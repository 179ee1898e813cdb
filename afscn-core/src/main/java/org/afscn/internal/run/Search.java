package org.afscn.internal.run;

import java.util.function.IntConsumer;
import org.afscn.internal.builder.ScheduleBuilder;
import org.afscn.internal.builder.Timeline;
import org.afscn.internal.support.Causes;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.search.Algorithm;
import org.afscn.search.Budget;
import org.afscn.search.Settings;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm with everything that decides its result, apart from the day, the seed and the budget.
 *
 * @param incremental whether walks re-place only what can change; it alters the speed alone
 */
public record Search(Algorithm algorithm, Settings settings, ScheduleBuilder.Kind builder, boolean incremental) {
    /** No schedule has this value. */
    public static final long UNKNOWN_OPTIMUM = -1;

    public static Search of(Algorithm algorithm) {
        return of(algorithm, Settings.DEFAULTS);
    }

    public static Search of(Algorithm algorithm, Settings settings) {
        return new Search(algorithm, settings, ScheduleBuilder.Kind.GREEDY, true);
    }

    public Outcome run(Day day, Objective objective, UniformRandomProvider random, Budget budget) {
        return run(day, objective, random, budget, null);
    }

    /**
     * Runs the algorithm once.
     *
     * @param samples if given, is told the value of every evaluation, each of which is then checked and done in full
     * @throws AlgorithmException if the algorithm breaks the rules
     */
    public Outcome run(
            Day day, Objective objective, UniformRandomProvider random, Budget budget, @Nullable IntConsumer samples) {
        return run(day, objective, random, budget, samples, UNKNOWN_OPTIMUM);
    }

    /**
     * Runs the algorithm until its budget ends or it holds the optimum. The improvements are those of a whole run.
     *
     * @param optimum a proven lower bound, or {@link #UNKNOWN_OPTIMUM}
     */
    public Outcome run(
            Day day,
            Objective objective,
            UniformRandomProvider random,
            Budget budget,
            @Nullable IntConsumer samples,
            long optimum) {
        ScheduleBuilder scheduleBuilder = ScheduleBuilder.of(new Timeline(day), objective, builder);
        Referee referee = new Referee(day, objective, scheduleBuilder, incremental, budget, samples);
        referee.stopAt(optimum);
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
            if (Causes.of(e).noneMatch(Referee.BudgetSpent.class::isInstance)) {
                throw e;
            }
        }
        return referee.outcome();
    }
}
