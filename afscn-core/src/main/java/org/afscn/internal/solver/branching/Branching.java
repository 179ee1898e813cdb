package org.afscn.internal.solver.branching;

import org.afscn.internal.compiled.Level;
import org.afscn.internal.solver.shared.Phase;
import org.afscn.internal.solver.shared.Search;
import org.jspecify.annotations.Nullable;

/** The exact phase, for every rule, objective and tie. It says when a {@link Descent} is worth its work. */
public final class Branching implements Phase {
    // While the relaxation has so few rows, this phase is the likeliest to end the search, and gets most of the work.
    private static final int FEW_ROWS = 700;
    private static final double SHARE = 5;

    // A larger relaxation is a long shot, unless lengths are fixed and the bound is this near the best score.
    private static final double NEAR = 0.99;
    private static final double LONG_SHOT_SHARE = 0.01;

    // A tie is left to the annealer after this much work, about a quarter of a second, and some more for each request.
    private static final long TIE_WORK = 130_000_000;
    private static final long TIE_WORK_PER_REQUEST = 100_000;

    /** The work in which the prices of joins settle most pass lists, for each pass. */
    private static final long DELAY_PER_PASS = 1000;

    // The work in which negotiations settle most plain days, for each pair of requests in a crowd of up to so many.
    private static final long DELAY_PER_PAIR = 500;
    private static final long CROWD = 500;

    private final Search search;
    private @Nullable Descent descent;
    private boolean done;
    private long work;

    public Branching(Search search) {
        this.search = search;
    }

    @Override
    public double share() {
        // A tie cannot be proven unless the levels before it are settled.
        if (done || !search.earlierLevelsSettled()) {
            return 0;
        }
        if (descent == null || descent.rows() < FEW_ROWS) {
            return SHARE;
        }
        boolean near = search.bound() > NEAR * search.best().score(search.level());
        return near && search.goal().isRigid() ? 1 : LONG_SHOT_SHARE;
    }

    @Override
    public long delay() {
        long size = search.network().size();
        if (search.goal().isPassList()) {
            return DELAY_PER_PASS * size;
        }
        return search.goal().isPlain() && search.level() == Level.VALUE
                ? DELAY_PER_PAIR * size * Math.min(size, CROWD)
                : 0;
    }

    @Override
    public void advance() {
        long before = search.effort().steps();
        descent = descent == null ? new Descent(search) : descent;
        boolean goesOn = descent.round();
        work += search.effort().steps() - before;
        done = !goesOn
                || (search.level() != Level.VALUE
                        && work
                                > TIE_WORK
                                        + TIE_WORK_PER_REQUEST
                                                * search.network().size());
        descent = done ? null : descent;
    }
}
