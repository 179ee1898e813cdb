package org.afscn.internal.solver.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.solver.shared.Phase;
import org.afscn.internal.solver.shared.Search;
import org.afscn.internal.solver.shared.Workers;
import org.afscn.internal.support.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * The phase for a rigid goal, in rounds that grow. A round first raises the bound, and then lets the requests
 * negotiate from the bound's prices, under a penalty that grows from almost nothing. Under a time limit, further threads hold
 * negotiations of their own.
 */
public final class Negotiations implements Phase {
    // The first penalty of a round, as a share of the price unit, and the factor by which it varies up or down.
    private static final double FIRST_PENALTY = 0.004;
    private static final double FIRST_PENALTY_SPREAD = 3;

    // The last penalty. Where nothing may overlap it is higher, because one full cell then costs a whole request.
    private static final double LAST_PENALTY = 0.7;
    private static final double LAST_PENALTY_OF_OVERLAPS = 0.2;

    // Short rounds double, to be good early. Long ones grow slowly, because the one that the budget cuts off is lost.
    private static final long FIRST_SWEEPS = 8;
    private static final long LONGEST_DOUBLED = 64;
    private static final long SLOW_GROWTH_DIVISOR = 8;

    // The bound, which is the later of the two on most days, gets so many iterations for each sweep. Once it has
    // stalled, it gets one for so many sweeps.
    private static final long ITERATIONS_PER_SWEEP = 3;
    private static final long STALLED_PRICING_DIVISOR = 8;

    /** The first of these sweeps removes all forbidden overlaps, and the second fills the gaps that it left. */
    private static final int CLOSING_SWEEPS = 2;

    /** A day that is solved within this much work, about 50 ms, never starts a thread. */
    private static final long WORK_BEFORE_THREADS = 40_000_000;

    /** The cells that all negotiations together may hold, at 12 bytes each. */
    private static final long MOST_CELLS = 10_000_000;

    private final Search search;
    private final boolean applies;
    private final List<Negotiation> negotiations = new ArrayList<>();
    private @Nullable Pricing current;
    private long sweeps = FIRST_SWEEPS;

    public Negotiations(Search search) {
        this.search = search;
        applies = search.level() == Level.VALUE
                && search.goal().isRigid()
                && !search.goal().isPassList();
    }

    @Override
    public double share() {
        return applies ? 1 : 0;
    }

    @Override
    public long delay() {
        return Pricing.delay(search);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // New prices have other worths.
    public void advance() {
        Pricing pricing = Pricing.current(search, current);
        if (pricing != current) {
            current = pricing;
            negotiations.clear();
            add(pricing);
            return;
        }
        pricing.raise(pricing.stalled() ? sweeps / STALLED_PRICING_DIVISOR : ITERATIONS_PER_SWEEP * sweeps);
        while (negotiations.size() < wantedThreads(pricing.grid()) && search.isOpen()) {
            add(pricing);
        }
        if (search.isOpen()) {
            negotiate(pricing);
        }
        sweeps += sweeps <= LONGEST_DOUBLED ? sweeps : sweeps / SLOW_GROWTH_DIVISOR;
    }

    private void add(Pricing pricing) {
        Negotiation negotiation = new Negotiation(
                pricing, Seeds.generator(search.shared().random().nextLong()));
        negotiations.add(negotiation);
        negotiation.placeGreedily(search.effort());
        search.offer(negotiation.draft().plan());
    }

    private int wantedThreads(Grid grid) {
        return search.effort().isRepeatable() || search.effort().steps() < WORK_BEFORE_THREADS
                ? 1
                : (int) Math.min(search.shared().workers().threads(), MOST_CELLS / (1 + grid.cells()));
    }

    /** Only the calling thread touches the search. The others end when it does, or once one has reached the bound. */
    private void negotiate(Pricing pricing) {
        Workers workers = search.shared().workers();
        Plan[] best = new Plan[negotiations.size()];
        Arrays.fill(best, Plan.worst());
        double bound = search.bound() * (1 + Plan.NOISE);
        AtomicBoolean proven = new AtomicBoolean();
        BooleanSupplier ended = () -> proven.get() || workers.failed();
        workers.run(best.length, job -> {
            Effort effort = job == 0 ? search.effort() : search.effort().beside(ended);
            negotiate(negotiations.get(job), pricing, effort, ended, plan -> {
                best[job] = plan;
                proven.compareAndSet(false, plan.score(Level.VALUE) <= bound);
                if (job == 0) {
                    search.offer(plan);
                }
            });
            return 0;
        });
        Stream.of(best).forEach(search::offer);
    }

    private void negotiate(
            Negotiation negotiation,
            Pricing pricing,
            Effort effort,
            BooleanSupplier ended,
            Consumer<Plan> improvements) {
        negotiation.restartFrom(pricing);
        double penalty = FIRST_PENALTY
                * StrictMath.pow(FIRST_PENALTY_SPREAD, 2 * negotiation.random().nextDouble() - 1);
        double growth = StrictMath.pow(
                (search.goal().doubleBooks() ? LAST_PENALTY_OF_OVERLAPS : LAST_PENALTY) / penalty, 1.0 / sweeps);
        double least = Double.POSITIVE_INFINITY;
        for (long sweep = 0; sweep < sweeps + CLOSING_SWEEPS && effort.remains() && !ended.getAsBoolean(); sweep++) {
            negotiation.sweep(sweep < sweeps ? (int) (penalty * pricing.unit()) : Pricing.SCALE, effort);
            penalty *= growth;
            double value = negotiation.draft().value();
            // A sweep that was cut off does not count, or a smaller budget could see a draft that a larger one misses.
            if (effort.remains() && value < least) {
                least = value;
                improvements.accept(negotiation.draft().plan());
            }
        }
    }
}
