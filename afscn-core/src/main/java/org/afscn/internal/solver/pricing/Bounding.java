package org.afscn.internal.solver.pricing;

import org.afscn.internal.compiled.Level;
import org.afscn.internal.solver.shared.Phase;
import org.afscn.internal.solver.shared.Search;
import org.jspecify.annotations.Nullable;

/** The phase that raises the bound of a goal that is not rigid. Elsewhere {@link Negotiations} do that between their rounds. */
public final class Bounding implements Phase {
    // Its share beside the annealer's 1: until its prices are a useful guide, while its bound still rises, and after.
    // On SatNet less lowers the bound, and does not help the schedule.
    private static final double FIRST_SHARE = 1.5;
    private static final int FIRST_ITERATIONS = 200;
    private static final double SHARE = 0.28;
    private static final double STALLED_SHARE = 0.02;

    private final Search search;
    private @Nullable Pricing pricing;

    public Bounding(Search search) {
        this.search = search;
    }

    @Override
    public double share() {
        if (search.level() != Level.VALUE || search.goal().isRigid()) {
            return 0;
        }
        if (pricing == null || pricing.iterations() < FIRST_ITERATIONS) {
            return FIRST_SHARE;
        }
        return pricing.stalled() ? STALLED_SHARE : SHARE;
    }

    @Override
    public long delay() {
        return Pricing.delay(search);
    }

    @Override
    public void advance() {
        pricing = Pricing.current(search, pricing);
        pricing.raise(1);
    }
}
