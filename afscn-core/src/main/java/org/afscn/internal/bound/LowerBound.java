package org.afscn.internal.bound;

import org.afscn.internal.certificate.Certificate;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.search.Budget;

/** Bounds the optimum of a day, to judge schedules from any algorithm. */
public final class LowerBound {
    private LowerBound() {}

    /**
     * Searches for prices until they prove the incumbent optimal, stop improving, or the budget ends.
     *
     * @param incumbentValue the value of the best known schedule; it only says when to stop
     */
    public static Certificate certify(Day day, Objective objective, long incumbentValue, Budget budget) {
        Grid grid = new Grid(day, objective);
        Effort effort = new Effort(budget);
        Pricing pricing = new Pricing(grid, effort);
        long incumbent = incumbentValue - grid.unavoidable();
        while (effort.remains() && pricing.bound() < incumbent && !pricing.stalled()) {
            pricing.raise(incumbent, 1);
        }
        return pricing.certificate();
    }
}
