package org.afscn.internal.certificate;

import static org.afscn.model.Objective.CONFLICTS;
import static org.afscn.model.Objective.OVERLAPS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afscn.internal.certificate.Certificate.Row;
import org.afscn.internal.certificate.Certificate.Run;
import org.afscn.internal.support.InputException;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Alternative;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Request;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class CertificateCheckerTest {
    private static final Day CLASH = TinyDays.clash(3, "a", "b");

    @Test
    void boundsThreeRequestsOnTwoAntennas() {
        assertThat(bound(CLASH, CONFLICTS, 10, new Row(List.of("a", "b"), List.of(new Run(0, 10, 1)))))
                .isEqualTo(1);
        assertThat(bound(CLASH, OVERLAPS, 10, new Row(List.of("a", "b"), List.of(new Run(0, 10, 10)))))
                .isEqualTo(10);
    }

    @Test
    void findsTheAntennaThatARowLeavesOut() {
        assertThat(bound(CLASH, OVERLAPS, 1, new Row(List.of("a"), List.of(new Run(0, 10, 1)))))
                .isZero();
    }

    @Test
    void staysExactAtTheLimitsOfEveryNumber() {
        Day day = TinyDays.sameRequests(100, List.of(new Alternative("a", 0, Integer.MAX_VALUE, Integer.MAX_VALUE)));
        int scale = Certificate.MAX_SCALE;
        Row row = new Row(List.of("a"), List.of(new Run(Integer.MIN_VALUE, Integer.MAX_VALUE, scale)));

        assertThat(bound(day, OVERLAPS, scale, row)).isEqualTo(98L * Integer.MAX_VALUE - 1);
    }

    @Test
    void refusesAnotherDayOrObjective() {
        Certificate certificate = new Certificate(CLASH.checksum(), CONFLICTS, 1, List.of());

        assertThatThrownBy(() -> CertificateChecker.lowerBound(TinyDays.clash(3, "a"), CONFLICTS, certificate))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("another day");
        assertThatThrownBy(() -> CertificateChecker.lowerBound(CLASH, OVERLAPS, certificate))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("bounds conflicts, not overlaps");
    }

    @Test
    void cannotBeGivenAMinuteThatCostsMoreThanOne() {
        Run full = new Run(0, 10, 1);
        Row row = new Row(List.of("a"), List.of(full));

        assertThatThrownBy(() -> bound(CLASH, OVERLAPS, 1, row, row)).hasMessageContaining("listed twice");
        assertThatThrownBy(() -> new Row(List.of("a"), List.of(full, full))).hasMessageContaining("begins before");
        assertThatThrownBy(() -> bound(CLASH, OVERLAPS, 1, new Row(List.of("a"), List.of(new Run(0, 10, 2)))))
                .hasMessageContaining("above the scale");
    }

    @Property(tries = 300, seed = "1")
    void followsTheFormulaAndStaysBelowTheOptimumForAnyPrices(@ForAll long seed, @ForAll Objective objective) {
        Day day = TinyDays.of(seed);
        long optimum = TinyDays.optimum(day, objective);
        UniformRandomProvider random = Seeds.generator(seed + 1);
        for (int attempt = 0; attempt < 30; attempt++) {
            int scale = 1 + random.nextInt(6);
            List<Row> rows = random.nextBoolean()
                    ? List.of(row(random, scale, "a", "b"))
                    : List.of(row(random, scale, "a"), row(random, scale, random.nextBoolean() ? "b" : "unknown"));
            Certificate certificate = new Certificate(day.checksum(), objective, scale, rows);

            assertThat(CertificateChecker.lowerBound(day, objective, certificate))
                    .isEqualTo(minuteByMinute(day, certificate))
                    .isLessThanOrEqualTo(optimum);
        }
    }

    private static long bound(Day day, Objective objective, int scale, Row... rows) {
        return CertificateChecker.lowerBound(
                day, objective, new Certificate(day.checksum(), objective, scale, List.of(rows)));
    }

    private static Row row(UniformRandomProvider random, int scale, String... antennas) {
        List<Run> runs = new ArrayList<>();
        for (int from = random.nextInt(6) - 2; from < 5; ) {
            int to = from + 1 + random.nextInt(3);
            runs.add(new Run(from, to, random.nextInt(scale + 1)));
            from = to + random.nextInt(3);
        }
        return new Row(List.of(antennas), runs);
    }

    private static long minuteByMinute(Day day, Certificate certificate) {
        long sum = -Stream.of("a", "b", "unknown")
                .mapToLong(antenna -> price(certificate, antenna, -9, 19))
                .sum();
        for (Request request : day.requests()) {
            OptionalLong cheapest = day.usableAlternatives(request).stream()
                    .flatMapToLong(window -> IntStream.rangeClosed(window.start(), window.latestStart())
                            .mapToLong(start -> price(
                                    certificate,
                                    window.antenna(),
                                    start - request.turnaround(),
                                    start + window.duration())))
                    .min();
            sum += certificate.objective() == OVERLAPS
                    ? cheapest.orElse(0)
                    : Math.min(certificate.scale(), cheapest.orElse(Long.MAX_VALUE));
        }
        return Math.max(0, (long) Math.ceil((double) sum / certificate.scale()));
    }

    private static long price(Certificate certificate, String antenna, int from, int to) {
        return certificate.rows().stream()
                .filter(row -> row.antennas().contains(antenna))
                .flatMap(row -> row.runs().stream())
                .mapToLong(run -> (long) run.price() * Math.max(0, Math.min(to, run.to()) - Math.max(from, run.from())))
                .sum();
    }
}
