package org.afscn.search;

/**
 * A current permutation that changes by shifts. Evaluating a few shifts gives the same value as {@link
 * Evaluator#evaluate}, several times faster.
 *
 * <p>The framework implements this interface, and may add methods to it.
 */
public interface Walk {
    /** Moves the request at position {@code from} to position {@code to}. The others keep their order. */
    void shift(int from, int to);

    /**
     * Evaluates the shifts made since the last call, for one evaluation. They are kept if the new value is at most
     * {@code limit}, and undone otherwise.
     *
     * @return whether they were kept
     */
    boolean acceptIfAtMost(int limit);

    /** Returns the value of the last accepted permutation. */
    int value();

    /** Returns the requests that add to {@link #value()}, by being bumped, cut short or overlapping, in permutation order. */
    int[] troubleMakers();

    /** Returns what a request adds to {@link #value()}. */
    int cost(int request);

    /** Returns a request's position, after the shifts made so far. */
    int positionOf(int request);

    /** Returns a copy of the permutation, after the shifts made so far. */
    int[] permutation();
}
