package org.afscn.internal.builder;

import org.afscn.model.Objective;
import org.afscn.model.Schedule;

/** Turns permutations of the request indices into schedules. Not thread-safe. */
public interface ScheduleBuilder {
    /** The builders of the paper. */
    enum Kind {
        /** Takes the requests in permutation order. */
        GREEDY,
        /** Takes the low-altitude requests first, then the high, each in permutation order. */
        SPLIT
    }

    static ScheduleBuilder of(Timeline timeline, Objective objective, Kind kind) {
        GreedyBuilder greedy = new GreedyBuilder(timeline, objective);
        return kind == Kind.GREEDY ? greedy : new SplitBuilder(timeline.day, greedy);
    }

    /** Builds a permutation's schedule and returns its value. It allocates nothing. */
    int build(int[] permutation);

    /**
     * Returns a permutation's value if it is at most {@code limit}, and otherwise some larger number. It may leave the
     * {@linkplain #schedule schedule} unfinished.
     */
    default int value(int[] permutation, int limit) {
        return build(permutation);
    }

    /** Returns the schedule last built. */
    Schedule schedule();

    /** Returns the schedule of a permutation that follows shifts, re-placing as few requests as it can. */
    LiveSchedule follow(int[] permutation);

    /** As {@link #follow}, but rebuilding the whole schedule at each step. The results are the same. */
    LiveSchedule followByRebuilding(int[] permutation);
}
