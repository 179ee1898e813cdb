package org.afscn.internal.solver.pricing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;

/**
 * What bumping each request costs, in the units of prices, and what a sum of such costs says about the objective. Where
 * satellites are balanced, each has a multiplier, which moves towards its unserved share as prices move towards the demand.
 */
final class Worths {
    /** Leaves room for prices above any worth, where a request cannot give way or a multiplier may grow. */
    private static final int HEADROOM = 8;

    private final Network network;
    private final double[] losses;
    private final boolean balanced;
    private final double perLoss;

    // By satellite. The multipliers have a root mean square of 1.
    private final double[] multipliers;
    private final double[] shares;
    private final double[] averageShares;

    /** No request counts for more than {@code most}, in the units of the objective. */
    Worths(Grid grid, double most) {
        Goal goal = grid.goal();
        network = goal.network();
        losses = IntStream.range(0, network.size())
                .mapToDouble(request -> Math.min(most, goal.bumped(Level.VALUE, request)))
                .toArray();
        balanced = goal.balances();
        multipliers = new double[balanced ? network.satellites() : 0];
        Arrays.fill(multipliers, 1);
        shares = new double[multipliers.length];
        averageShares = new double[multipliers.length];
        boolean roomy = balanced || IntStream.range(0, losses.length).anyMatch(goal::mustBePlaced);
        double greatest = Arrays.stream(losses).max().orElse(0);
        perLoss =
                greatest > 0 ? Pricing.SCALE / (greatest * (roomy ? HEADROOM : 1)) : Pricing.SCALE / grid.cellMinutes();
    }

    /** Returns the price that stands for 1 of the objective, or for a whole satellite whose multiplier is 1. */
    double perLoss() {
        return perLoss;
    }

    double of(int request) {
        return losses[request] * perLoss * (balanced ? multipliers[network.satellite(request)] : 1);
    }

    /** Returns the bound on the score that a sum over all requests gives, less the prices. */
    double score(double surplus) {
        double sum = Math.max(0, surplus) / perLoss;
        return balanced ? sum * sum / multipliers.length : sum;
    }

    double[] multipliers() {
        return multipliers;
    }

    /** Notes the share of its worth that a request loses in this iteration. */
    void observe(int request, double unserved) {
        if (balanced) {
            shares[network.satellite(request)] += losses[request] * unserved;
        }
    }

    /** Ends an iteration, whose shares have this weight in the average. The multipliers move this much of the way there. */
    void move(double weight, double step) {
        for (int satellite = 0; satellite < shares.length; satellite++) {
            averageShares[satellite] += weight * (shares[satellite] - averageShares[satellite]);
            shares[satellite] = 0;
        }
        double size = rootMeanSquare(averageShares);
        if (size > 0) {
            Arrays.setAll(multipliers, at -> multipliers[at] + step * (averageShares[at] / size - multipliers[at]));
            double grown = rootMeanSquare(multipliers);
            Arrays.setAll(multipliers, at -> multipliers[at] / grown);
        }
    }

    private static double rootMeanSquare(double[] values) {
        double squares = 0;
        for (double value : values) {
            squares += value * value;
        }
        return Math.sqrt(squares / Math.max(1, values.length));
    }
}
