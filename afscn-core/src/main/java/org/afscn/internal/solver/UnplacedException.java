package org.afscn.internal.solver;

import org.afscn.problem.Schedule;

/** The solver found no schedule that places every required request. */
public final class UnplacedException extends RuntimeException {
    private final transient Schedule schedule;
    private final boolean proven;

    UnplacedException(Schedule schedule, boolean proven) {
        super("Not all required requests could be placed");
        this.schedule = schedule;
        this.proven = proven;
    }

    /** Returns the best attempt, which has only required requests in it. Those that it bumps collide with the others. */
    public Schedule schedule() {
        return schedule;
    }

    /** Returns whether a checked certificate shows that no schedule places them all. If not, the budget ended first. */
    public boolean proven() {
        return proven;
    }
}
