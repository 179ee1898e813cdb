package org.afscn.plugin.running.task;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.afscn.internal.run.Outcome;

/**
 * How the best value of a run fell.
 *
 * @param evaluations the evaluations that found a new best value, counted from 1
 * @param values those values
 */
// Arrays, because the full profile holds millions of these numbers. They are never changed or compared.
@SuppressWarnings("ArrayRecordComponent")
public record Progress(int[] evaluations, int[] values) {
    public static final Progress NONE = new Progress(new int[0], new int[0]);

    static Progress of(List<Outcome.Improvement> improvements) {
        return new Progress(
                improvements.stream().mapToInt(step -> (int) step.evaluation()).toArray(),
                improvements.stream().mapToInt(Outcome.Improvement::value).toArray());
    }

    /** Returns the best value after so many evaluations, or nothing if the run had no schedule yet. */
    public OptionalInt after(int evaluation) {
        int found = Arrays.binarySearch(evaluations, evaluation);
        int index = found >= 0 ? found : -found - 2;
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(values[index]);
    }
}
