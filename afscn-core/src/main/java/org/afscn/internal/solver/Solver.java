package org.afscn.internal.solver;

import org.afscn.internal.bound.Effort;
import org.afscn.internal.bound.Grid;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.search.Budget;
import org.apache.commons.rng.UniformRandomProvider;

/** Schedules a day and bounds its optimum, until the two meet or the budget ends. */
public final class Solver {
    private Solver() {}

    /** Returns a valid schedule and a certificate, however small the budget. */
    public static Solution solve(Day day, Objective objective, Budget budget, UniformRandomProvider random) {
        return new Negotiation(new Grid(day, objective), new Effort(budget), random).solve(schedule -> {});
    }
}
