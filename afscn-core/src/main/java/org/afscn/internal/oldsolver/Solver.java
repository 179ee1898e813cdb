package org.afscn.internal.oldsolver;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.afscn.internal.bound.Effort;
import org.afscn.internal.bound.Grid;
import org.afscn.internal.bound.Pricing;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;
import org.afscn.search.Budget;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Schedules a day and bounds its optimum, until the two meet or the budget ends.
 *
 * <p>It works in rounds of growing length. A round first raises the bound, and then lets the requests negotiate from
 * the bound's prices under a penalty that grows from almost nothing. The budget only cuts this sequence off, so with the
 * same seed a larger budget never gives a worse result.
 */
public final class Solver {
    // The first penalty of a round, as a share of the price unit, and the factor by which it varies up or down.
    private static final double FIRST_PENALTY = 0.004;
    private static final double FIRST_PENALTY_SPREAD = 3;

    // Short rounds double, to be good early. Long ones grow slowly, because the one that the budget cuts off is lost.
    private static final long FIRST_SWEEPS = 8;
    private static final long LONGEST_DOUBLED = 64;
    private static final long SLOW_GROWTH_DIVISOR = 8;

    /** The bound gets two iterations for each sweep, but once it has stalled only one for so many. */
    private static final long STALLED_PRICING_DIVISOR = 8;

    /** The first of these sweeps removes all forbidden overlaps, and the second fills the gaps that it left. */
    private static final int CLOSING_SWEEPS = 2;

    private final Effort effort;
    private final UniformRandomProvider random;
    private final Consumer<Supplier<Schedule>> improvements;
    private final Pace pace;
    private final Pricing pricing;
    private final Draft draft;
    private final Negotiation negotiation;

    private Supplier<Schedule> best;
    private long bestValue;

    /** Makes a first schedule. The consumer is given that, and every better one. */
    Solver(Grid grid, Effort effort, UniformRandomProvider random, Consumer<Supplier<Schedule>> improvements) {
        this.effort = effort;
        this.random = random;
        this.improvements = improvements;
        pace = Pace.of(grid.objective());
        pricing = new Pricing(grid, effort);
        draft = new Draft(grid);
        negotiation = new Negotiation(grid, draft, pace, effort, random);
        negotiation.placeGreedily();
        best = draft.snapshot();
        bestValue = draft.value();
        improvements.accept(best);
    }

    /** Returns a valid schedule and a certificate, however small the budget. */
    public static Solution solve(Day day, Objective objective, Budget budget, UniformRandomProvider random) {
        Solver solver = new Solver(new Grid(day, objective), new Effort(budget), random, schedule -> {});
        solver.search();
        return new Solution(solver.best.get(), solver.pricing.certificate());
    }

    void search() {
        long sweeps = FIRST_SWEEPS;
        while (isOpen()) {
            pricing.raise(bestValue, pricing.stalled() ? sweeps / STALLED_PRICING_DIVISOR : 2 * sweeps);
            negotiate(sweeps);
            sweeps += sweeps <= LONGEST_DOUBLED ? sweeps : sweeps / SLOW_GROWTH_DIVISOR;
        }
    }

    private boolean isOpen() {
        return effort.remains() && bestValue > pricing.bound();
    }

    private void negotiate(long sweeps) {
        negotiation.restartFrom(pricing);
        double penalty = FIRST_PENALTY * StrictMath.pow(FIRST_PENALTY_SPREAD, 2 * random.nextDouble() - 1);
        double growth = StrictMath.pow(pace.lastPenalty() / penalty, 1.0 / sweeps);
        for (long sweep = 0; sweep < sweeps + CLOSING_SWEEPS && isOpen(); sweep++) {
            negotiation.sweep(sweep < sweeps ? (int) (penalty * pricing.unit()) : Pricing.SCALE);
            penalty *= growth;
            // A sweep that was cut off does not count, or a smaller budget could see a draft that a larger one misses.
            if (effort.remains() && draft.value() < bestValue) {
                best = draft.snapshot();
                bestValue = draft.value();
                improvements.accept(best);
            }
        }
    }
}
