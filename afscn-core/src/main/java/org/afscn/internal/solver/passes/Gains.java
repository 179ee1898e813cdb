package org.afscn.internal.solver.passes;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.solver.shared.PriceList;
import org.afscn.internal.support.Nanos;

/** What each pass gains over bumping its request, in the whole numbers of a certificate, so that the choice among them is exact. */
final class Gains {
    private final long scale;
    private final long[] gains;

    /** By request: what it is worth beyond its loss if it is required. That is more than all that its passes can displace. */
    private final long[] bonuses;

    private long ofBumpingAll;
    private boolean exact = true;

    Gains(Goal goal, Chains chains, double grain) {
        Network network = goal.network();
        double[] losses = new double[chains.size()];
        Arrays.setAll(losses, pass -> goal.bumped(Level.VALUE, chains.pass(pass).request()));
        double[] displaced = new double[network.size()];
        if (goal.levels().contains(Level.REQUIRED)) {
            double[] overlapping = chains.overlapping(losses);
            for (int pass = 0; pass < chains.size(); pass++) {
                int request = chains.pass(pass).request();
                displaced[request] =
                        goal.mustBePlaced(request) ? Math.max(displaced[request], overlapping[pass] + grain) : 0;
            }
        }
        scale = PriceList.scale(
                Arrays.stream(losses).sum() + Arrays.stream(displaced).sum(), grain);
        bonuses = new long[network.size()];
        for (int request = 0; request < bonuses.length; request++) {
            bonuses[request] = (long) Math.ceil(displaced[request] * scale);
            ofBumpingAll += bonuses[request]
                    + worth(goal, request, network.request(request).asked());
        }
        gains = new long[chains.size()];
        Arrays.setAll(
                gains,
                pass -> bonuses[chains.pass(pass).request()]
                        + worth(
                                goal,
                                chains.pass(pass).request(),
                                chains.pass(pass).longest()));
    }

    private long worth(Goal goal, int request, long length) {
        BigDecimal worth =
                goal.objective().weight(goal.network().request(request)).multiply(BigDecimal.valueOf(scale));
        boolean timed = goal.countsTime(Level.VALUE);
        BigDecimal dividend = timed ? worth.multiply(BigDecimal.valueOf(length)) : worth;
        BigDecimal divisor = BigDecimal.valueOf(timed ? Nanos.MINUTE : 1);
        BigDecimal whole = dividend.divide(divisor, 0, RoundingMode.FLOOR);
        exact &= whole.multiply(divisor).compareTo(dividend) == 0;
        return whole.longValue();
    }

    /** Returns whether no gain was rounded. Priorities of very different sizes may not all fit. */
    boolean areExact() {
        return exact;
    }

    /** Returns the whole number that stands for 1 of the value. */
    long scale() {
        return scale;
    }

    /** Returns the gains by pass. The array must not be changed. */
    long[] all() {
        return gains;
    }

    /** A required request with several passes starts with a price that cancels its bonus, or it would take them all. */
    long[] firstPrices(Joins joins) {
        long[] prices = new long[joins.size()];
        for (int request = 0; request < bonuses.length; request++) {
            if (joins.ofRequest(request) >= 0) {
                prices[joins.ofRequest(request)] = bonuses[request];
            }
        }
        return prices;
    }

    /** Returns the value of a schedule that gains so much, and places all required requests. */
    double value(long gained) {
        return (double) (ofBumpingAll - gained) / scale;
    }
}
