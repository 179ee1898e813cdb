package org.afscn.internal.paper.run;

import org.afscn.internal.paper.builder.LiveSchedule;
import org.afscn.search.Walk;

/** A live schedule whose evaluations are counted. */
class RefereedWalk implements Walk {
    private final LiveSchedule schedule;
    private final Referee referee;

    RefereedWalk(LiveSchedule schedule, Referee referee) {
        this.schedule = schedule;
        this.referee = referee;
    }

    @Override
    public void shift(int from, int to) {
        schedule.shift(from, to);
    }

    @Override
    public boolean acceptIfAtMost(int limit) {
        return referee.step(schedule, limit);
    }

    @Override
    public int value() {
        return schedule.value();
    }

    @Override
    public int[] troubleMakers() {
        return schedule.troubleMakers();
    }

    @Override
    public int cost(int request) {
        return schedule.cost(request);
    }

    @Override
    public int positionOf(int request) {
        return schedule.positionOf(request);
    }

    @Override
    public int[] permutation() {
        return schedule.permutation();
    }
}
