package org.afscn.internal.solver;

import org.afscn.problem.Objective;
import org.afscn.problem.Problem;

/** An algorithm that works on the problem itself, and brings its own bound. */
public interface Certifying {
    /**
     * Returns a schedule and a certificate, neither of which is trusted.
     *
     * @throws UnplacedException if it finds no place for some required request
     */
    Solution solve(Problem problem, Objective objective, Controls controls);
}
