package org.afscn.plugin.running.task;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.afscn.internal.paper.run.Outcome;

/**
 * How the best value of a run fell.
 *
 * @param evaluations the evaluations that found a new best value, counted from 1
 * @param values those values, as the algorithm counted them
 * @param perValue the count that makes 1 of the objective's value. A record that lacks it has 1.
 */
// Arrays, because the full profile holds millions of these numbers. They are never changed or compared.
@SuppressWarnings("ArrayRecordComponent")
public record Improvements(int[] evaluations, int[] values, double perValue) {
    public static final Improvements NONE = new Improvements(new int[0], new int[0]);

    private static final double SIX_DECIMALS = 1e6;

    public Improvements {
        perValue = perValue == 0 ? 1 : perValue;
    }

    public Improvements(int[] evaluations, int[] values) {
        this(evaluations, values, 1);
    }

    static Improvements of(List<Outcome.Improvement> found, double perValue) {
        return new Improvements(
                found.stream().mapToInt(one -> (int) one.evaluation()).toArray(),
                found.stream().mapToInt(Outcome.Improvement::value).toArray(),
                perValue);
    }

    /** Returns the best value after so many evaluations, or nothing if the run had no schedule yet. */
    public OptionalDouble after(int evaluation) {
        int found = Arrays.binarySearch(evaluations, evaluation);
        int index = found >= 0 ? found : -found - 2;
        return index < 0 ? OptionalDouble.empty() : OptionalDouble.of(value(values[index], perValue));
    }

    /** Returns the value of a count. It is rounded down to six decimals, as an optimum is, so that the two can be equal. */
    static double value(int count, double perValue) {
        return Math.floor(count * SIX_DECIMALS / perValue) / SIX_DECIMALS;
    }
}
