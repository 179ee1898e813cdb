package org.afscn.internal.solver.passes;

import java.util.Arrays;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.judges.proof.Certificate.Node;
import org.afscn.internal.solver.shared.Grain;
import org.afscn.internal.solver.shared.Phase;
import org.afscn.internal.solver.shared.PriceList;
import org.afscn.internal.solver.shared.Search;
import org.jspecify.annotations.Nullable;

/**
 * The phase for the value of a part whose slots are all fixed passes. Each antenna takes its best passes as if it were
 * alone, and every such round gives a bound. If the first breaks no join, the part is solved, ties included. Otherwise
 * the joins get prices, which follow a running average of the antennas' choices. Between those rounds, {@link
 * Bargaining} makes schedules.
 */
public final class Passes implements Phase {
    // The first step of an averaged price, as a share of what a request is worth, and the rounds in which it halves.
    private static final double FIRST_STEP = 0.1;
    private static final double DECAY_ROUNDS = 20;

    /** The least weight of the newest choices in the running average. */
    private static final double LEAST_WEIGHT = 0.03;

    /** Short bargains double in length, to be good early, and longer ones grow by half. */
    private static final int LONGEST_DOUBLED = 64;

    /** The bound gets as many rounds as a bargain has sweeps, up to this many, after which it gains little. */
    private static final int MOST_ROUNDS = 1000;

    private final Search search;
    private @Nullable Rounds rounds;

    public Passes(Search search) {
        this.search = search;
    }

    @Override
    public double share() {
        return search.level() == Level.VALUE && search.goal().isPassList() ? 1 : 0;
    }

    @Override
    public void advance() {
        rounds = rounds == null ? new Rounds() : rounds;
        rounds.next();
    }

    private final class Rounds {
        private final Goal goal = search.goal();
        private final Grain grain = search.grain();
        private final PassPlans plans = new PassPlans(goal, search.effort());
        private final Antennas antennas = plans.antennas();
        private final Gains gains = new Gains(goal, antennas.chains, grain.score());
        private final double unit = antennas.counts.length == 0 ? 0 : goal.typical(Level.VALUE) * gains.scale();
        private final long[] prices = gains.firstPrices(antennas.joins);
        private final double[] averageExcess = new double[prices.length];

        private @Nullable Bargaining bargaining;
        private double highest = Double.NEGATIVE_INFINITY;

        private int averaged;
        private long nextBargain;
        private long sweeps = 2;

        void next() {
            if (bargaining != null && bargaining.isUnderWay()) {
                bargaining.sweep();
                if (!bargaining.isUnderWay()) {
                    search.offer(plans.plan(bargaining.finish()));
                }
            } else {
                bound();
                settleIfProven();
                average();
            }
            search.effort().charge(antennas.steps);
        }

        private void bound() {
            double bound = gains.value(antennas.choose(gains.all(), prices, averaged == 0));
            if (bound > highest) {
                highest = bound;
                long[] kept = prices.clone();
                search.raise(bound, () -> proof(kept));
                search.guideBy(() -> prices(kept, 1.0 / gains.scale()));
            }
        }

        /** If no join is taken twice, and each that has a price is taken, the choice is valid and meets its own bound. */
        private void settleIfProven() {
            for (int join = 0; join < prices.length; join++) {
                if (antennas.counts[join] > 1 || (antennas.counts[join] == 0 && prices[join] > 0)) {
                    return;
                }
            }
            long[] kept = prices.clone();
            Plan plan = plans.plan(antennas.chosen);
            if (plan.score(Level.REQUIRED) == 0) {
                boolean withTies =
                        averaged == 0 && gains.areExact() && Arrays.stream(kept).allMatch(price -> price == 0);
                search.settle(plan, withTies, () -> proof(kept));
            }
        }

        private void average() {
            if (averaged >= nextBargain) {
                bargaining = bargaining == null
                        ? new Bargaining(
                                antennas.chains,
                                antennas.joins,
                                gains.all(),
                                search.shared().random())
                        : bargaining;
                bargaining.begin(prices, unit, sweeps);
                sweeps += sweeps < LONGEST_DOUBLED ? sweeps : sweeps / 2;
                nextBargain = averaged + Math.min(sweeps, MOST_ROUNDS);
            }
            double weight = Math.max(LEAST_WEIGHT, 1.0 / (averaged + 1));
            double step = unit * FIRST_STEP / (1 + averaged / DECAY_ROUNDS);
            for (int join = 0; join < prices.length; join++) {
                averageExcess[join] += weight * (antennas.counts[join] - 1 - averageExcess[join]);
                prices[join] = Math.max(0, prices[join] + (long) (step * Math.min(1, averageExcess[join])));
            }
            averaged++;
        }

        private Node proof(long[] ofJoins) {
            return Node.leaf(prices(ofJoins, 1).toPrices(gains.scale(), 1));
        }

        private PriceList prices(long[] ofJoins, double factor) {
            PriceList ofTime = new PriceList(goal);
            antennas.addPrices(gains.all(), ofJoins, grain.spacing(), factor, ofTime);
            return ofTime;
        }
    }
}
