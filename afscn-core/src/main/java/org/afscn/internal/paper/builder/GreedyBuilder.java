package org.afscn.internal.paper.builder;

import java.nio.IntBuffer;
import java.util.List;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;
import org.jspecify.annotations.Nullable;

/** Gives each request in turn its first alternative that fits, at the earliest start. */
final class GreedyBuilder implements ScheduleBuilder {
    final Timeline timeline;
    final Objective objective;
    final Assignment assignment;

    private final Occupancy occupied;
    private final boolean suitsRanges;
    private @Nullable StartRanges ranges;
    private @Nullable Watchers watchers;

    GreedyBuilder(Timeline timeline, Objective objective) {
        this.timeline = timeline;
        this.objective = objective;
        assignment = new Assignment(timeline, objective);
        occupied = new Occupancy(timeline);
        suitsRanges = StartRanges.suit(timeline);
    }

    @Override
    public int build(int[] permutation, int limit) {
        occupied.clear();
        int value = 0;
        for (int next = placeWhileFree(permutation, 0);
                next < permutation.length && value <= limit;
                next = placeWhileFree(permutation, next + 1)) {
            value = Math.addExact(value, placeMisfit(permutation[next]));
        }
        return value;
    }

    @Override
    public int value(int[] permutation, int limit) {
        if (!suitsRanges) {
            return build(permutation, limit);
        }
        if (ranges == null) {
            ranges = new StartRanges(timeline, occupied);
        }
        occupied.clear();
        int sum = 0;
        for (int next = ranges.placeWhileFree(permutation, 0);
                next < permutation.length && sum <= limit;
                next = ranges.placeWhileFree(permutation, next + 1)) {
            sum = Math.addExact(sum, placeMisfit(permutation[next]));
        }
        return sum;
    }

    /** Places a request that fits nowhere, and returns its cost. */
    private int placeMisfit(int request) {
        assignment.assignMisfit(request, occupied);
        occupied.occupy(assignment.start[request], assignment.length(request));
        return assignment.cost[request];
    }

    /**
     * Places the requests from a position on, and returns the position of the first that fits nowhere. This is the hot
     * loop. It leaves the misfits to its caller, so that the compiler keeps its registers for the requests that fit.
     */
    private int placeWhileFree(int[] permutation, int from) {
        int[] firstAlternative = timeline.firstAlternative;
        int[] earliest = timeline.earliest;
        int[] latest = timeline.latest;
        int[] length = timeline.length;
        for (int position = from; position < permutation.length; position++) {
            int request = permutation[position];
            int alternative = firstAlternative[request] - 1;
            int start;
            do {
                if (++alternative == firstAlternative[request + 1]) {
                    return position;
                }
                start = occupied.firstFit(earliest[alternative], latest[alternative], length[alternative]);
            } while (start < 0);
            occupied.occupy(start, length[alternative]);
            assignment.set(request, alternative, start, 0);
        }
        return permutation.length;
    }

    @Override
    public Schedule schedule() {
        return assignment.toSchedule();
    }

    @Override
    public LiveSchedule follow(int[] permutation) {
        if (watchers == null) {
            if (!Watchers.fitInMemory(timeline)) {
                return new RebuiltSchedule(this, permutation);
            }
            watchers = new Watchers(timeline);
        }
        return new IncrementalSchedule(this, watchers, permutation);
    }

    @Override
    public int[] costs() {
        return assignment.cost;
    }

    @Override
    public Object placements() {
        return List.of(IntBuffer.wrap(assignment.alternative.clone()), IntBuffer.wrap(assignment.start.clone()));
    }
}
