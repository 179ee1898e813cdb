package org.afscn.internal.solver.shared;

import java.math.BigDecimal;
import java.util.function.Function;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Request;

/**
 * How coarse a goal is on one level. On the level of the value this must be no coarser than the checker finds it.
 *
 * @param origin a time of the <em>lattice</em>: the coarsest evenly spaced times that hold all of the network's
 * @param spacing that of the lattice
 * @param onLattice whether some best schedule has all its times there
 * @param score an amount of which the best score is a multiple, or 0 if none is known
 * @param sharesVary whether satellites are balanced, and some request can have any length in a range
 */
public record Grain(long origin, long spacing, boolean onLattice, double score, boolean sharesVary) {
    private static final int PRIORITY_DECIMALS = 9;

    /** The largest denominator of all shares that still gives a grain. */
    private static final long FINEST_SHARE = 1 << 29;

    public static Grain of(Goal goal, Level level) {
        Network network = goal.network();
        long origin = network.slots().stream()
                .filter(slot -> !slot.kept())
                .mapToLong(Slot::from)
                .findFirst()
                .orElse(0);
        long spacing = 0;
        boolean piecesVary = false;
        boolean sharesVary = false;
        for (Slot slot : network.slots()) {
            if (level != Level.VALUE || !slot.kept()) {
                spacing = gcd(
                        gcd(gcd(gcd(spacing, slot.from() - origin), slot.to() - origin), slot.shortest()),
                        slot.longest());
                spacing = gcd(gcd(gcd(spacing, slot.before()), slot.after()), slot.minGap());
            }
            piecesVary |= slot.piece() && slot.isElastic();
            sharesVary |= goal.balances()
                    && (slot.piece()
                            ? network.leastOfPair(slot.request())
                                    < network.request(slot.request()).asked()
                            : slot.isElastic());
        }
        for (int request = 0; request < network.size(); request++) {
            spacing = gcd(spacing, network.request(request).asked());
        }
        spacing = Math.max(1, spacing);
        boolean onLattice = !piecesVary && !sharesVary;
        double minutes = (onLattice ? (double) spacing : 1) / Nanos.MINUTE;
        double score = switch (level) {
            case REQUIRED, CHANGES, SPLITS -> 1;
            case PRIORITY -> goal.countsTime(Level.VALUE) ? 1 : divisor(network, Request::priority);
            case TIME -> minutes;
            case VALUE ->
                goal.balances()
                        ? sharesVary ? 0 : ofSquares(network)
                        : divisor(network, goal.objective()::weight)
                                * (goal.countsTime(level) || goal.doubleBooks() ? minutes : 1);
        };
        return new Grain(origin, spacing, onLattice, score, sharesVary);
    }

    private static double divisor(Network network, Function<Request, BigDecimal> weight) {
        long divisor = 0;
        BigDecimal last = null;
        for (int request = 0; request < network.size(); request++) {
            BigDecimal own = weight.apply(network.request(request));
            if (last == null || own.compareTo(last) != 0) {
                divisor = gcd(divisor, own.movePointRight(PRIORITY_DECIMALS).longValueExact());
            }
            last = own;
        }
        return BigDecimal.valueOf(divisor, PRIORITY_DECIMALS).doubleValue();
    }

    /** Every share is a multiple of one over a common denominator, and so every sum of squares of one over its square. */
    private static double ofSquares(Network network) {
        long[] steps = new long[network.satellites()];
        for (int request = 0; request < network.size(); request++) {
            int satellite = network.satellite(request);
            steps[satellite] = gcd(steps[satellite], network.request(request).asked());
            for (Slot slot : network.singles(request)) {
                steps[satellite] = gcd(steps[satellite], slot.longest());
            }
        }
        long common = 1;
        for (int satellite = 0; satellite < steps.length; satellite++) {
            long asked = (long) network.asked(satellite);
            long own = asked / gcd(asked, steps[satellite]);
            if (own > FINEST_SHARE || common * (own / gcd(common, own)) > FINEST_SHARE) {
                return 0;
            }
            common *= own / gcd(common, own);
        }
        return 1 / ((double) common * common);
    }

    /** Returns the greatest common divisor of a divisor so far, which may be 0, and a further number. */
    public static long gcd(long divisor, long number) {
        return divisor == 0 ? Math.abs(number) : gcd(number % divisor, divisor);
    }

    /** Returns the last time of the lattice up to a time. */
    public long floor(long time) {
        return time - Math.floorMod(time - origin, spacing);
    }
}
