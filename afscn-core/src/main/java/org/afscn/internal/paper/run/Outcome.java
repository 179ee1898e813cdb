package org.afscn.internal.paper.run;

import java.math.BigDecimal;
import java.util.List;
import org.afscn.problem.Schedule;

/**
 * The result of one run.
 *
 * @param schedule the best schedule, which has passed validation
 * @param value its exact value
 * @param permutation the permutation that gives it, or none if the algorithm made the schedule itself
 * @param evaluations how many it used
 * @param improvements each new best value, in order
 */
public record Outcome(
        Schedule schedule,
        BigDecimal value,
        List<Integer> permutation,
        long evaluations,
        List<Improvement> improvements) {
    /** A new best value in the {@linkplain SearchSpace#unit unit} of the search, and the evaluation that found it, from 1. */
    public record Improvement(long evaluation, int value) {}
}
