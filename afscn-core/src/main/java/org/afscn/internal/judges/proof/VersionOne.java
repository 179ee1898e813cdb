package org.afscn.internal.judges.proof;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.afscn.InputException;
import org.afscn.internal.judges.proof.Prices.Row;
import org.afscn.internal.judges.proof.Prices.Run;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.paper.minutes.PlainProblems;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Objective;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;

/**
 * Version 1 of the certificate file, which gives the price of each step of a grid and has the checksum of the day on that
 * grid. Its prices are moved to the exact times of their steps, where the checker finds what they really prove.
 */
final class VersionOne {
    static final int GREATEST_SCALE = 1 << 30;

    private static final long SCALE = 100_000_000;

    private static final List<Integer> GRID_SECONDS = List.of(60, 30, 20, 15, 12, 10, 6, 5, 4, 3, 2, 1);

    private VersionOne() {}

    static Certificate toExact(Problem problem, Certificate inSteps) {
        return toExact(gridOf(problem, inSteps), inSteps);
    }

    /** Returns what the prices prove of the day on their grid, in requests or minutes, as version 1 reported it. */
    static BigDecimal boundOnGrid(Problem problem, Certificate inSteps) {
        MinuteView grid = gridOf(problem, inSteps);
        MinuteView rounded = MinuteView.of(grid.day());
        Objective objective = inSteps.objective();
        long count = rounded.count(
                objective, CertificateChecker.lowerBound(rounded.problem(), objective, toExact(rounded, inSteps)));
        BigDecimal bound = BigDecimal.valueOf(count);
        return objective.doubleBooks()
                ? Nanos.readable(Nanos.minutes(bound.multiply(BigDecimal.valueOf(grid.step()))), RoundingMode.HALF_EVEN)
                : bound;
    }

    private static MinuteView gridOf(Problem problem, Certificate inSteps) {
        return GRID_SECONDS.stream()
                .map(seconds -> MinuteView.ofVersionOne(problem, seconds))
                .filter(grid -> grid.day().checksum().equals(inSteps.checksum()))
                .findFirst()
                .orElseThrow(() -> CertificateChecker.anotherDay(
                        inSteps.checksum(), MinuteView.of(problem).day().checksum()));
    }

    private static Certificate toExact(MinuteView grid, Certificate inSteps) {
        // Overlaps were counted in steps, and are now counted in minutes.
        long scale = inSteps.rest().scale() * (inSteps.objective().doubleBooks() ? Nanos.MINUTE / grid.step() : 1);
        return convert(inSteps, grid.problem().checksum(), scale, run -> toExact(grid, run));
    }

    private static Run toExact(MinuteView grid, Run run) {
        Period steps = run.period();
        try {
            return new Run(
                    new Period(grid.nanos(steps.start()), grid.nanos(steps.end())), run.price() * steps.length());
        } catch (ArithmeticException e) {
            throw new InputException("The certificate has a run from " + steps.start() + " to " + steps.end()
                    + ", which is centuries from the day.");
        }
    }

    /** Rounds a certificate without parts to whole minutes, if its problem is in those. It may then prove less. */
    static Optional<Certificate> from(Problem problem, Certificate exact) {
        if (PlainProblems.hasRules(problem)) {
            return Optional.empty();
        }
        MinuteView view = MinuteView.of(problem);
        long origin = view.nanos(0);
        boolean fits = view.isExactFor(exact.objective())
                && exact.rest().rows().stream()
                        .flatMap(row -> row.runs().stream())
                        .allMatch(run -> (run.period().start() - origin) % Nanos.MINUTE == 0
                                && run.period().length() % Nanos.MINUTE == 0);
        return fits
                ? Optional.of(convert(
                        exact,
                        view.day().checksum(),
                        Math.min(SCALE, exact.rest().scale()),
                        run -> inMinutes(run, origin, exact.rest().scale())))
                : Optional.empty();
    }

    private static Run inMinutes(Run run, long origin, long scale) {
        Period minutes = new Period(
                (run.period().start() - origin) / Nanos.MINUTE, (run.period().end() - origin) / Nanos.MINUTE);
        long coarser = Math.min(SCALE, scale);
        return new Run(
                minutes, Math.min(coarser, Math.round((double) run.price() / scale / minutes.length() * coarser)));
    }

    private static Certificate convert(Certificate from, String checksum, long scale, UnaryOperator<Run> conversion) {
        List<Row> rows = from.rest().rows().stream()
                .map(row -> new Row(
                        row.resource(),
                        row.names(),
                        row.runs().stream().map(conversion).toList()))
                .toList();
        return new Certificate(checksum, from.objective(), new Prices(scale, rows, Map.of(), Map.of()), List.of());
    }
}
