package org.afscn.internal.solver.branching;

import java.util.Arrays;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.solver.shared.PriceList;
import org.afscn.internal.solver.shared.Search;

/**
 * One set of prices, with the bound that they give for any domains. It is the checker's formula, in floating point, with one
 * addition for ties: each earlier level has a weight, at which its cost counts against the score that it must keep.
 */
final class Duals {
    /** The largest share worth a look. Real shares end at 1, but the checker does not use that. */
    private static final double LARGEST_SHARE = 1000;

    /** The share of the prices' sum by which adding them up may be off. */
    private static final double ROUNDING = 1e-14;

    private final Goal goal;
    private final Network network;
    private final Level[] levels;
    private final double[] weights;
    private final double[] multipliers;
    private final double[] splitPrices;
    private final PriceList prices;
    private final Cheapest cheapest;
    private final double constant;

    /**
     * Takes the prices.
     *
     * @param weights by level
     * @param kept the weighted sum of the scores that the earlier levels must keep
     */
    Duals(Search search, PriceList prices, double[] weights, double kept) {
        this.prices = prices;
        this.weights = weights;
        goal = search.goal();
        network = search.network();
        levels = goal.levels().stream()
                .filter(level -> weights[level.index()] > 0 || (level == Level.VALUE && goal.balances()))
                .toArray(Level[]::new);
        multipliers = new double[goal.balances() ? network.satellites() : 0];
        Arrays.setAll(multipliers, prices::multiplier);
        splitPrices = new double[network.size()];
        Arrays.setAll(splitPrices, request -> network.pieces(request).length == 0 ? 0 : prices.splitPrice(request));
        PriceCurve[] curves = new PriceCurve[network.resources().size()];
        Arrays.setAll(curves, resource -> new PriceCurve(prices.runs(resource)));
        constant = -Arrays.stream(curves).mapToDouble(PriceCurve::total).sum() * (1 + ROUNDING) - kept;
        cheapest = new Cheapest(curves, this::extra, search.effort());
    }

    /** Returns the prices at which all time is free. Their bound is what the domains alone imply. */
    static Duals free(Search search) {
        PriceList prices = new PriceList(search.goal());
        for (int satellite = 0;
                search.goal().balances() && satellite < search.network().satellites();
                satellite++) {
            prices.setMultiplier(satellite, 0);
        }
        double[] weights = new double[Level.COUNT];
        weights[search.level().index()] = 1;
        return new Duals(search, prices, weights, 0);
    }

    PriceList prices() {
        return prices;
    }

    /** Returns the part of the bound that depends on no domain. */
    double constant() {
        return constant;
    }

    private double weight(Level level, int request) {
        return level == Level.VALUE && goal.balances()
                ? multipliers[network.satellite(request)]
                : weights[level.index()];
    }

    private double extra(Slot slot) {
        double extra = 0;
        for (Level level : levels) {
            extra += weights[level.index()] * goal.extra(level, slot);
        }
        return extra;
    }

    double bumped(int request) {
        double cost = 0;
        for (Level level : levels) {
            cost += weight(level, request) * goal.bumped(level, request);
        }
        return cost;
    }

    /** Returns the cheapest way to serve a request, with its whole cost. */
    Cheapest.Found served(int request, Domain domain) {
        long asked = network.request(request).asked();
        double base = 0;
        double perNano = 0;
        for (Level level : levels) {
            base += weight(level, request) * goal.served(level, request, 0);
            perNano += goal.countsTime(level) && asked > 0
                    ? weight(level, request) * goal.bumped(level, request) / asked
                    : 0;
        }
        Cheapest.Found single = cheapest.single(domain.whole(), perNano, -base);
        if (domain.maySplit() && base + single.cost() > 0) {
            double splitPrice = splitPrices[request];
            Cheapest.Found pair = cheapest.pair(domain.first(), domain.second(), perNano - splitPrice / asked);
            double cost =
                    pair.cost() - splitPrice * (splitPrice >= 0 ? 1 : (double) network.leastOfPair(request) / asked);
            single = cost < single.cost() ? new Cheapest.Found(pair.way(), cost) : single;
        }
        return new Cheapest.Found(single.way(), base + single.cost());
    }

    /** Returns what a request adds to the bound, given the cost of its cheapest way to be served. */
    double payment(int request, Domain domain, double served) {
        return Math.max(0, domain.mayBeBumped() ? Math.min(bumped(request), served) : served);
    }

    /** Returns the share that a balanced satellite would choose to go without. */
    double share(int satellite, Unserved allowed) {
        double multiplier = multipliers[satellite];
        return allowed.nearest(
                multiplier == 0 ? 0 : Math.min(LARGEST_SHARE, multiplier / (2 * weights[Level.VALUE.index()])));
    }

    /** Returns what a satellite adds to the bound with a share. */
    double ofShare(int satellite, double share) {
        return share * (weights[Level.VALUE.index()] * share - multipliers[satellite]);
    }
}
