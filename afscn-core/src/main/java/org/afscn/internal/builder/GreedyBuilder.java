package org.afscn.internal.builder;

import org.afscn.model.Objective;
import org.afscn.model.Schedule;
import org.jspecify.annotations.Nullable;

/** Gives each request in turn its first option that fits, at the earliest start. */
final class GreedyBuilder implements ScheduleBuilder {
    final Timeline timeline;
    final Objective objective;
    final Assignment assignment;

    private final Occupancy occupied;
    private @Nullable Watchers watchers;

    GreedyBuilder(Timeline timeline, Objective objective) {
        this.timeline = timeline;
        this.objective = objective;
        assignment = new Assignment(timeline, objective);
        occupied = new Occupancy(timeline);
    }

    @Override
    public int build(int[] permutation) {
        occupied.clear();
        int value = 0;
        for (int request : permutation) {
            if (!placeIfFree(request)) {
                assignment.assignMisfit(request, occupied);
                occupied.occupy(assignment.start[request], assignment.length(request));
                value = Math.addExact(value, assignment.cost[request]);
            }
        }
        return value;
    }

    private boolean placeIfFree(int request) {
        int end = timeline.firstOption[request + 1];
        for (int option = timeline.firstOption[request]; option < end; option++) {
            if (assignment.assignIfFree(request, option, occupied)) {
                occupied.occupy(assignment.start[request], timeline.length[option]);
                return true;
            }
        }
        return false;
    }

    @Override
    public Schedule schedule() {
        return assignment.toSchedule();
    }

    @Override
    public LiveSchedule follow(int[] permutation) {
        if (watchers == null) {
            if (!Watchers.fitInMemory(timeline)) {
                return followByRebuilding(permutation);
            }
            watchers = new Watchers(timeline);
        }
        return new IncrementalSchedule(this, watchers, permutation);
    }

    @Override
    public LiveSchedule followByRebuilding(int[] permutation) {
        return new RebuiltSchedule(this, this::build, permutation);
    }
}
