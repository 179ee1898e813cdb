package org.afscn.internal.paper.builder;

import java.util.Arrays;

/**
 * The schedule of a permutation that changes by shifts. A step is some shifts, then {@link #evaluate}, then {@link
 * #keep} or {@link #undo}.
 */
public abstract sealed class LiveSchedule permits IncrementalSchedule, RebuiltSchedule {
    final Order order;

    // As of the last kept step: what each request adds to the value, and the value.
    final int[] costs;
    int value;

    LiveSchedule(int[] permutation, int[] costs) {
        order = new Order(permutation);
        this.costs = costs;
    }

    /** Moves the request at position {@code from} to position {@code to}. */
    public void shift(int from, int to) {
        order.shift(from, to);
    }

    /**
     * Returns the value after this step's shifts if it is at most {@code limit}. Otherwise it returns some larger
     * number, and the step must be undone.
     */
    public abstract int evaluate(int limit);

    /** Returns whether the evaluated step changed any placement. */
    public abstract boolean changed();

    public abstract void keep();

    public void undo() {
        order.undo();
    }

    /** Ends a step: evaluates it, and keeps it if its value is at most {@code limit}. Returns whether it was kept. */
    public final boolean keepIfAtMost(int limit) {
        if (evaluate(limit) > limit) {
            undo();
            return false;
        }
        keep();
        return true;
    }

    public final int value() {
        return value;
    }

    /** Returns the requests with a positive cost, in permutation order. */
    public int[] troubleMakers() {
        int[] found = new int[costs.length];
        int count = 0;
        for (int request : order.requests) {
            found[count] = request;
            count += Bits.oneIfLess(0, costs[request]);
        }
        return Arrays.copyOf(found, count);
    }

    public final int cost(int request) {
        return costs[request];
    }

    public final int positionOf(int request) {
        return order.positionOf(request);
    }

    /** Returns a copy of the permutation. */
    public final int[] permutation() {
        return order.requests.clone();
    }
}
