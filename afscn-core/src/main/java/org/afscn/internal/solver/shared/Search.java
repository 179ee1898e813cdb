package org.afscn.internal.solver.shared;

import java.util.function.Supplier;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.judges.proof.Certificate.Node;
import org.afscn.internal.judges.proof.Prices;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * One part of a problem while it is solved: its best schedule, and the highest bound on the level that is being minimised.
 *
 * <p>The level is <em>settled</em> once the bound leaves nothing worth gaining. An exact argument does that if it reaches {@link
 * #enough}, which is the best score less the allowed gap. A bound from prices does it at the {@link #cutoff}. That is usually
 * lower, because no score lies between two grains, but leaves room for the rounding of the prices.
 */
public final class Search {
    /** The share of a grain by which the rounding of a certificate's prices may lower a bound. */
    private static final double ROUNDING = 1e-3;

    /** Where shares vary, a bound only ever approaches the optimum. This gap keeps the checked one below 0.1%. */
    private static final double FAIR_GAP = 0.0009;

    /** Where squares have no useful grain, prices prove a schedule worse only if their bound is higher by this share. */
    private static final double CLEARLY = 1e-9;

    /** What all parts share. */
    public record Shared(
            Controls controls, Effort effort, Workers workers, UniformRandomProvider random, Listener listener) {}

    /** Is told of a part's value and bound, and of those that it reported last. */
    @FunctionalInterface
    public interface Listener {
        void changed(double value, double bound, double valueBefore, double boundBefore);
    }

    private final Goal goal;
    private final Shared shared;
    private Plan best;
    private Level level = Level.VALUE;
    private @Nullable Grain grain;

    /** The highest bound from prices, before it is rounded up. */
    private double priced;

    /** The highest bound from an exact argument. */
    private double exactBound;

    private boolean earlierLevelsSettled = true;
    private boolean allSettled;
    private Supplier<Node> proof = () -> Node.leaf(Prices.NONE);
    private Supplier<PriceList> prices;
    private @Nullable PriceMap guide;
    private double reportedValue;
    private double reportedBound;

    /** Starts from a valid schedule. */
    public Search(Goal goal, Shared shared, Plan first) {
        this.goal = goal;
        this.shared = shared;
        best = first;
        prices = () -> new PriceList(goal);
        exactBound = goal.unavoidable(level);
        report();
    }

    /** Goes on to break the ties on a later level. */
    public void begin(Level tie) {
        earlierLevelsSettled = isSettled();
        best = goal.plan(best.bookings());
        level = tie;
        grain = null;
        priced = 0;
        exactBound = goal.unavoidable(tie);
    }

    /** Returns whether no schedule is better, up to this level, by more than the allowed gap. */
    public boolean isSettled() {
        return allSettled || (earlierLevelsSettled && isLevelSettled());
    }

    /** Returns whether that was so of each level before this one. */
    public boolean earlierLevelsSettled() {
        return earlierLevelsSettled;
    }

    /** Returns whether it is worth going on with this level. */
    public boolean isOpen() {
        return effort().remains() && !isLevelSettled();
    }

    /** Most parts are settled without a look at their grain. */
    private boolean isLevelSettled() {
        return allSettled
                || exactBound >= best.score(level) * (1 - Plan.NOISE)
                || exactBound >= enough() * (1 - Plan.NOISE)
                || priced >= cutoff();
    }

    /** Returns the score that, as an exact bound, would end this level. */
    public double enough() {
        double score = best.score(level);
        double gap = level == Level.VALUE ? Math.max(shared.controls.gap(), grain().sharesVary() ? FAIR_GAP : 0) : 0;
        return score * (goal.balances() ? (1 - gap) * (1 - gap) : 1 - gap);
    }

    /** Returns the least bound from prices that would end this level. */
    public double cutoff() {
        double score = best.score(level);
        double step = grain().score();
        double noise = Plan.NOISE * score;
        double proving;
        if (step > 2 * noise) {
            proving = score - step + Math.max(noise, ROUNDING * step);
        } else {
            proving = level == Level.VALUE && goal.balances() ? score * (1 + CLEARLY) : score - noise;
        }
        return enough() < score ? Math.min(proving, enough() + noise) : proving;
    }

    /** Returns the bound, rounded up to the grain. */
    public double bound() {
        double step = priced > 0 ? grain().score() : 0;
        return Math.min(
                best.score(level),
                Math.max(exactBound, step > 0 ? Math.ceil(priced / step - ROUNDING) * step : priced));
    }

    /** Keeps a schedule if it is the best so far. */
    public void offer(Plan plan) {
        if (plan.beats(best)) {
            if (plan.beatsBefore(level, best) && level != Level.VALUE) {
                // What was proven of this tie held only among the schedules of the worse score.
                earlierLevelsSettled = false;
                priced = 0;
                exactBound = goal.unavoidable(level);
            }
            best = plan;
            report();
        }
    }

    /** Keeps a bound from prices if it is the highest so far. Its proof is made only at the end. */
    public void raise(double higher, Supplier<Node> itsProof) {
        if (higher > priced && higher > exactBound) {
            priced = higher;
            keep(itsProof);
        }
    }

    /** Takes the proof that the best schedule is good {@link #enough} on this level. */
    public void settle(Supplier<Node> itsProof) {
        exactBound = Math.max(exactBound, enough());
        keep(itsProof);
    }

    /** Takes a schedule that is known to be best on this level, or on all. */
    public void settle(Plan plan, boolean onAllLevels, Supplier<Node> itsProof) {
        best = best.beats(plan) ? best : plan;
        allSettled = onAllLevels;
        exactBound = best.score(level);
        keep(itsProof);
    }

    private void keep(Supplier<Node> itsProof) {
        proof = level == Level.VALUE ? itsProof : proof;
        report();
    }

    private void report() {
        double value = best.score(Level.VALUE);
        double shown = level == Level.VALUE ? bound() : reportedBound;
        if (value != reportedValue || shown != reportedBound) {
            shared.listener.changed(value, shown, reportedValue, reportedBound);
            reportedValue = value;
            reportedBound = shown;
        }
    }

    /** Takes prices that tell the search for schedules which time is scarce. */
    public void guideBy(Supplier<PriceList> better) {
        prices = better;
        guide = null;
    }

    public PriceMap guide() {
        guide = guide == null ? new PriceMap(goal, prices.get()) : guide;
        return guide;
    }

    public Grain grain() {
        grain = grain == null ? Grain.of(goal, level) : grain;
        return grain;
    }

    /** Returns the proof of the bound on the value. */
    public Node proof() {
        return proof.get();
    }

    public Plan best() {
        return best;
    }

    public Level level() {
        return level;
    }

    public Goal goal() {
        return goal;
    }

    public Network network() {
        return goal.network();
    }

    public Shared shared() {
        return shared;
    }

    public Effort effort() {
        return shared.effort;
    }
}
