package org.afscn.search;

import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;

/**
 * An algorithm's view of the problem. A permutation of the request indices goes through the greedy schedule builder,
 * which gives each request in turn its first alternative that fits, at the earliest start.
 *
 * <p>A problem may have finer times, further rules or another objective than the paper's. Permutations are then built and
 * valued under those, and {@link #day} and {@link #objective} give the nearest that the paper has. Values then count bumped
 * requests, points of priority, seconds, or for {@code fair} billionths. That unit is changed by a power of ten where the
 * problem has decimals, or where a value might not fit an {@code int}.
 *
 * <p>Only one thread at a time may use an evaluator and its walks.
 *
 * <p>The framework implements this interface, and may add methods to it.
 */
public interface Evaluator {
    /** Returns the day to schedule. */
    Day day();

    /** Returns what is minimised. */
    Objective objective();

    /** Builds the schedule of a permutation and returns its value, for one evaluation. The array is not kept. */
    int evaluate(int[] permutation);

    /**
     * Evaluates a permutation that is of use only if its value is at most {@code limit}, for one evaluation. The build
     * may end as soon as it passes the limit.
     *
     * @return the value if it is at most {@code limit}, and otherwise some number above {@code limit}
     */
    default int evaluate(int[] permutation, int limit) {
        return evaluate(permutation);
    }

    /** Starts a walk at a permutation, for one evaluation. The array is not kept. */
    Walk walkFrom(int[] permutation);

    /**
     * Validates a schedule made without the builder and returns its value, for one evaluation.
     *
     * @throws IllegalArgumentException if the schedule is invalid
     */
    int submit(Schedule schedule);
}
