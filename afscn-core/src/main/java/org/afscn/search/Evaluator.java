package org.afscn.search;

import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;

/**
 * An algorithm's view of the problem. A permutation of the request indices goes through the greedy schedule builder,
 * which gives each request in turn its first alternative that fits, at the earliest start.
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

    /** Starts a walk at a permutation, for one evaluation. The array is not kept. */
    Walk walkFrom(int[] permutation);

    /**
     * Validates a schedule made without the builder and returns its value, for one evaluation.
     *
     * @throws IllegalArgumentException if the schedule is invalid
     */
    int submit(Schedule schedule);
}
