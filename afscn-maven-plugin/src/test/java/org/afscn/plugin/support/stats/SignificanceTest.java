package org.afscn.plugin.support.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignificanceTest {
    private static Sample eightsAndNines(int eights, int nines) {
        return Sample.pooling(
                List.of(
                        eights == 0 ? Map.of() : Map.of(8, (long) eights),
                        nines == 0 ? Map.of() : Map.of(9, (long) nines)),
                value -> value);
    }

    @Test
    void describesASample() {
        Sample sample = Sample.of(2, 4, 4, 4, 5, 5, 7, 9);

        assertThat(List.of(sample.min(), sample.mean(), sample.quantile(0.5), sample.max()))
                .containsExactly(2.0, 5.0, 4.5, 9.0);
        assertThat(sample.sd()).isCloseTo(Math.sqrt(32.0 / 7), within(1e-12));
    }

    @Test
    void differentConstantsDiffer() {
        Sample eights = eightsAndNines(30, 0);
        Sample nines = eightsAndNines(0, 30);

        assertThat(Significance.tTest(eights, nines)).isZero();
        assertThat(Significance.tTest(nines, eights)).isOne();
        assertThat(Significance.anova(List.of(eights, nines))).isZero();
        assertThat(Significance.rankSum(eights, nines)).isLessThan(1e-10);
    }

    @Test
    void equalConstantsDoNot() {
        Sample eights = eightsAndNines(30, 0);

        assertThat(List.of(
                        Significance.tTest(eights, eights),
                        Significance.rankSum(eights, eights),
                        Significance.anova(List.of(eights, eights))))
                .containsOnly(1.0);
    }

    @Test
    void theRankSumTestIsCorrectedForTies() {
        assertThat(2 * Significance.rankSum(eightsAndNines(30, 0), eightsAndNines(22, 8)))
                .isCloseTo(0.0027, within(0.0002));
    }

    @Test
    void theEffectSizeHasADirection() {
        assertThat(Significance.effectSize(eightsAndNines(30, 0), eightsAndNines(15, 15)))
                .isEqualTo(0.75);
        assertThat(Significance.effectSize(eightsAndNines(15, 15), eightsAndNines(30, 0)))
                .isEqualTo(0.25);
    }

    @Test
    void matchesTheTablesOfTAndF() {
        Sample low = Sample.of(1, 2, 3, 4, 5);
        Sample high = Sample.of(3, 4, 5, 6, 7);

        // t = 2 with 8 degrees of freedom, and F = t².
        assertThat(Significance.tTest(low, high)).isCloseTo(0.04026, within(1e-5));
        assertThat(Significance.anova(List.of(low, high))).isCloseTo(0.08052, within(1e-5));
    }

    @Test
    void fiveAlgorithmsGiveThePapersThreshold() {
        Map<String, Sample> samples = new TreeMap<>();
        IntStream.range(0, 5).forEach(i -> samples.put("a" + i, eightsAndNines(10 + 5 * i, 20 - 5 * i)));
        Comparison comparison = Comparison.of(samples).orElseThrow();

        assertThat(comparison.threshold()).isEqualTo(0.005);
        assertThat(comparison.pairs())
                .hasSize(10)
                .allMatch(pair -> pair.better().compareTo(pair.worse()) > 0);
        assertThat(comparison.pairs().get(0).significant()).isFalse();
        assertThat(comparison.pairs().get(3).significant()).isTrue();
    }
}
