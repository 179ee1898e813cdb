package org.afscn.internal.paper.builder;

/** Builds the schedules of permutations of the request indices, and values them. Not thread-safe. */
public interface PermutationBuilder {
    /** Builds a permutation's schedule and returns its value. Once that has passed {@code limit}, it may stop. */
    int build(int[] permutation, int limit);

    /** Builds all of a permutation's schedule. */
    default int build(int[] permutation) {
        return build(permutation, Integer.MAX_VALUE);
    }

    /** As {@link #build(int[], int)}, where only the value is wanted. */
    default int value(int[] permutation, int limit) {
        return build(permutation, limit);
    }

    /** Returns what each request adds to the value of the schedule last built. The next build changes the array. */
    int[] costs();

    /** Returns a copy of the schedule last built, which is good only for {@code equals}. */
    Object placements();

    /** Returns the schedule of a permutation that follows shifts. */
    default LiveSchedule follow(int[] permutation) {
        return new RebuiltSchedule(this, permutation);
    }
}
