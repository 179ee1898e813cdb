package org.afscn.internal.paper.greedy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.LongStream;
import org.afscn.internal.judges.validation.Openings;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Objective;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;

/**
 * What an algorithm's whole-number values count: requests, points of priority or seconds, and for {@code fair} billionths.
 * The unit is divided by ten until nothing needs rounding, and then multiplied by ten until no value can pass {@link #MOST}.
 *
 * @param perValue how many units make 1 of the objective's own value
 * @param rounds whether a request's cost may be rounded
 */
public record ValueUnit(BigDecimal perValue, boolean rounds) {
    /** No valid schedule counts more, which leaves room above for those that bump required requests. */
    static final int MOST = 1 << 30;

    private static final int NANO_DECIMALS = 9;

    public static ValueUnit of(Problem problem, Objective objective) {
        if (objective.balancesSatellites()) {
            return new ValueUnit(BigDecimal.TEN.pow(NANO_DECIMALS), true);
        }
        boolean timed = objective.countsTime() || objective.doubleBooks();
        int weightDecimals = 0;
        double worst = 0;
        for (Request request : problem.requests()) {
            BigDecimal weight = objective.weight(request);
            weightDecimals = Math.max(weightDecimals, weight.scale());
            worst += weight.doubleValue() * (timed ? mostSeconds(request, objective) : 1);
        }
        int wanted = weightDecimals + (timed ? timeDecimals(problem) : 0);
        int decimals = wanted;
        while (worst * StrictMath.pow(10, decimals) + problem.requests().size() > MOST) {
            decimals--;
        }
        return new ValueUnit(BigDecimal.valueOf(timed ? 60 : 1).scaleByPowerOfTen(decimals), decimals < wanted);
    }

    private static double mostSeconds(Request request, Objective objective) {
        double nanos = request.asked();
        if (objective.doubleBooks()) {
            int antennas = request.windows().stream()
                    .mapToInt(window -> window.antennas().size())
                    .max()
                    .orElse(0);
            nanos = (double) request.block(new Period(0, request.asked())).length() * antennas;
        }
        return nanos / Nanos.SECOND;
    }

    /** Returns the decimals of a second that the problem's times have. */
    private static int timeDecimals(Problem problem) {
        Openings openings = new Openings(problem);
        LongStream times = problem.requests().stream()
                .flatMapToLong(request -> LongStream.concat(
                        LongStream.of(
                                request.asked(),
                                request.turnaround(),
                                request.teardown(),
                                request.minPiece().orElse(0)),
                        openings.of(request, Integer.MAX_VALUE).stream()
                                .flatMapToLong(part -> LongStream.of(
                                        part.period().start(), part.period().end(), request.longest(part.window())))));
        return times.filter(time -> time % Nanos.SECOND != 0)
                .mapToInt(time -> BigDecimal.valueOf(time, NANO_DECIMALS)
                        .stripTrailingZeros()
                        .scale())
                .max()
                .orElse(0);
    }

    /** Returns a value in this unit. Only 0 counts as 0. */
    public int count(BigDecimal value) {
        int nearest = value.multiply(perValue).setScale(0, RoundingMode.HALF_UP).intValueExact();
        return Math.max(value.signum(), nearest);
    }

    static int round(double units) {
        return units > 0 ? Math.max(1, (int) Math.round(units)) : 0;
    }
}
