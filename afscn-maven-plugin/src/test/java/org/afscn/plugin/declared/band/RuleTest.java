package org.afscn.plugin.declared.band;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.afscn.internal.support.Seeds;
import org.afscn.plugin.support.stats.Sample;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleTest {
    private final UniformRandomProvider random = Seeds.generator(1);

    /** The shapes that final values have: a rare step, a coin, a rare far jump, and a long tail. */
    private double draw(String shape) {
        double u = random.nextDouble();
        return switch (shape) {
            case "step" -> u < 0.1 ? 9 : 8;
            case "coin" -> u < 0.6 ? 9 : 8;
            case "jump" -> u < 0.05 ? 60 : u < 0.15 ? 29 : 28;
            default -> 100 + Math.floor(-20 * StrictMath.log(u * random.nextDouble()));
        };
    }

    private Sample sample(String shape, int size, double shift) {
        return Sample.of(
                DoubleStream.generate(() -> draw(shape) + shift).limit(size).toArray());
    }

    private static Map<String, BigDecimal> printed(Sample sample) {
        Function<Double, BigDecimal> truncated =
                value -> BigDecimal.valueOf(value).setScale(2, RoundingMode.DOWN);
        return Map.of(
                "min",
                truncated.apply(sample.min()),
                "mean",
                truncated.apply(sample.mean()),
                "sd",
                truncated.apply(sample.sd()));
    }

    private static boolean passes(
            Rule rule, String statistic, double value, Map<String, BigDecimal> printed, Sample ours) {
        return rule.band(new Reference(printed.get(statistic), 30, printed, 0), ours)
                .map(band -> band.contains(value))
                .orElse(true);
    }

    private static boolean passes(Map<String, BigDecimal> printed, Sample ours) {
        return passes(Rule.MIN, "min", ours.min(), printed, ours)
                && passes(Rule.MEAN, "mean", ours.mean(), printed, ours)
                && passes(Rule.SD, "sd", ours.sd(), printed, ours);
    }

    @ParameterizedTest
    @CsvSource({"step,5", "step,30", "coin,5", "coin,30", "jump,5", "jump,30", "tail,5", "tail,30"})
    void twoSamplesOfOneDistributionAlmostAlwaysPass(String shape, int runs) {
        long alarms = IntStream.range(0, 2000)
                .filter(i -> !passes(printed(sample(shape, 30, 0)), sample(shape, runs, 0)))
                .count();

        assertThat(alarms).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"step,1", "step,-1", "coin,1", "tail,60", "tail,-60"})
    void aShiftOfTwoDeviationsOrSoFails(String shape, int shift) {
        long caught = IntStream.range(0, 100)
                .filter(i -> !passes(printed(sample(shape, 30, 0)), sample(shape, 30, shift)))
                .count();

        assertThat(caught).isGreaterThan(95);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "20, 95, 100"})
    void aShiftTooSmallForOneDayShowsAsDriftOverSeven(int shift, long fewest, long most) {
        long caught = IntStream.range(0, 100)
                .filter(trial -> {
                    Drift drift = new Drift();
                    for (int day = 0; day < 7; day++) {
                        Map<String, BigDecimal> printed = printed(sample("tail", 30, 0));
                        drift.add(new Reference(printed.get("mean"), 30, printed, 0), sample("tail", 30, shift));
                    }
                    return Math.abs(drift.score()) > 1;
                })
                .count();

        assertThat(caught).isBetween(fewest, most);
    }

    @Test
    void aMeanWithoutAPrintedDeviationDoesNotTrustOursFromFewRuns() {
        long alarms = IntStream.range(0, 5000)
                .filter(i -> {
                    BigDecimal mean = printed(sample("tail", 30, 0)).get("mean");
                    Sample ours = sample("tail", 6, 0);
                    return !passes(Rule.MEAN, "mean", ours.mean(), Map.of("mean", mean), ours);
                })
                .count();

        assertThat(alarms).isLessThanOrEqualTo(2);
    }

    @Test
    void everyRuleCanFail() {
        Map<String, BigDecimal> eights = printed(Sample.of(8, 8));
        Sample spread = sample("tail", 30, 0);

        assertThat(passes(Rule.MIN, "min", spread.min(), eights, spread)).isFalse();
        assertThat(passes(Rule.SD, "sd", spread.sd(), eights, spread)).isFalse();
        assertThat(passes(Rule.SD, "sd", 0, printed(spread), sample("step", 30, 0)))
                .isFalse();
        assertThat(passes(Rule.MIN, "min", 8, printed(spread), sample("step", 30, 0)))
                .isFalse();
    }

    @Test
    void aTruncatedMeanStandsForAllThatPrintSo() {
        Reference printed = new Reference(new BigDecimal("8.66"), 30, Map.of(), 0);

        assertThat(printed.widenedBy(0).contains(260 / 30.0)).isTrue();
        assertThat(printed.widenedBy(0).contains(8.68)).isFalse();
    }

    @Test
    void countsAllowForBothSides() {
        Sample thousand = sample("coin", 1000, 0);
        Reference solutions = new Reference(new BigDecimal(420), 1000, Map.of(), 0);
        Reference pairs = new Reference(new BigDecimal(77), 1000, Map.of(), 0);

        assertThat(Rule.RUN_COUNT.band(solutions, thousand).orElseThrow())
                .matches(band -> band.contains(350) && !band.contains(300) && !band.contains(550));
        assertThat(Rule.PAIR_COUNT.band(pairs, thousand).orElseThrow())
                .matches(band -> band.contains(100) && !band.contains(223));
        assertThat(Rule.PAIR_COUNT.band(pairs, sample("coin", 100, 0))).isEmpty();
    }

    @Test
    void fewerRunsWidenTheBandUntilThereIsNone() {
        Reference mean = new Reference(new BigDecimal("8.5"), 30, Map.of("sd", new BigDecimal("0.5")), 0);
        Band six = Rule.MEAN
                .band(mean, Sample.pooling(List.of(Map.of(8, 3L, 9, 3L)), value -> value))
                .orElseThrow();
        Band thirty = Rule.MEAN
                .band(mean, Sample.pooling(List.of(Map.of(8, 15L, 9, 15L)), value -> value))
                .orElseThrow();

        assertThat(six.high()).isGreaterThan(thirty.high());
        assertThat(Rule.MEAN.band(mean, Sample.of(8, 9, 8, 9))).isEmpty();
    }
}
