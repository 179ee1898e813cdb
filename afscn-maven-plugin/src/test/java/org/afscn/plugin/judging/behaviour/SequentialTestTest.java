package org.afscn.plugin.judging.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.afscn.internal.support.Seeds;
import org.afscn.plugin.declared.reference.Curve;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.judging.behaviour.Behaviour.Outcome;
import org.afscn.plugin.support.stats.Sample;
import org.afscn.problem.Objective;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SequentialTestTest {
    private static final Subject SUBJECT = new Subject("SR1", Objective.OVERLAPS, "mine");
    private static final int RUNS = 256;

    private static Displacement shift(double recordedSd, double difference, double sd, int runs) {
        return new Displacement(
                SUBJECT, new Curve.Point(100, 50, recordedSd), RUNS, new Curve.Point(100, 50 + difference, sd), runs);
    }

    @Test
    void theRunsDoubleUpToThoseOfTheRecord() {
        assertThat(new SequentialTest(200, true).looks()).containsExactly(16, 32, 64, 128, 200);
        assertThat(new SequentialTest(1, true).looks()).containsExactly(1);
    }

    @Test
    void theCheckpointsCoverAnyBudget() {
        assertThat(ProbeRuns.checkpoints(8000)).containsExactly(1, 3, 10, 30, 100, 300, 1000, 2000, 4000, 6000, 8000);
        assertThat(ProbeRuns.checkpoints(1)).containsExactly(1);
        assertThat(ProbeRuns.checkpoints(1_000_000_000)).isSorted().endsWith(1_000_000_000);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            true,  4,  8, 4,  16, CHANGED
            true,  4, -8, 4,  16, CHANGED
            false, 4,  8, 4,  16, WORSE
            false, 4, -8, 4,  16, BETTER
            true,  4,  0, 4,  16, UNDECIDED
            true,  4,  0, 4,  64, WITHIN_TOLERANCE
            true,  4,  1.5, 4, 256, UNDECIDED
            true,  4, -1.5, 4, 256, UNDECIDED
            false, 4, -1.5, 4, 256, WITHIN_TOLERANCE
            true,  4,  2, 4, 256, CHANGED
            true,  4,  2, 40, 256, UNDECIDED
            true,  0,  1, 0,  16, CHANGED
            true,  0,  0, 0,  16, WITHIN_TOLERANCE
            """)
    void decidesOnOnePoint(boolean twoSided, double recordedSd, double difference, double sd, int runs, Outcome is) {
        List<Displacement> shifts = List.of(shift(recordedSd, difference, sd, runs));

        assertThat(new SequentialTest(RUNS, twoSided).decide(shifts).outcome()).isEqualTo(is);
    }

    @Test
    void aGainAtOnePointDoesNotExcuseALossAtAnother() {
        List<Displacement> shifts = List.of(shift(4, -20, 4, 16), shift(4, 8, 4, 16));

        assertThat(new SequentialTest(RUNS, false).decide(shifts).outcome()).isEqualTo(Outcome.WORSE);
    }

    @Test
    void aShiftSaysWhereAndHowFar() {
        Displacement shift = shift(4, -8, 4, 16);

        assertThat(shift.standardError()).isCloseTo(4 * Math.sqrt(1 / 16.0 + 1 / 256.0), within(1e-12));
        assertThat(shift.describe())
                .isEqualTo("better by 8 (16%) on SR1 overlaps after 100 evaluations, where the mean best value is 42"
                        + " and was 50, 7.8 standard errors apart in 16 runs");
    }

    /** Late in a run, most samples are at the optimum and a few are a jump above it. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.05, 0.2, 0.5})
    void skewedSamplesRaiseNoFalseAlarms(double jumps) {
        UniformRandomProvider random = Seeds.generator(1);
        DoubleSupplier run = () -> random.nextDouble() < jumps ? 60 : 50;
        List<Outcome> outcomes = new ArrayList<>();
        for (int trial = 0; trial < 1000; trial++) {
            outcomes.add(outcomeOf(
                    DoubleStream.generate(run).limit(RUNS).toArray(),
                    DoubleStream.generate(run).limit(RUNS).toArray()));
        }

        assertThat(outcomes).doesNotContain(Outcome.CHANGED).contains(Outcome.WITHIN_TOLERANCE);
    }

    private static Outcome outcomeOf(double[] recorded, double[] observed) {
        SequentialTest test = new SequentialTest(RUNS, true);
        return test.looks().stream()
                .map(runs ->
                        new Displacement(SUBJECT, point(recorded), RUNS, point(Arrays.copyOf(observed, runs)), runs))
                .map(shift -> test.decide(List.of(shift)).outcome())
                .filter(outcome -> outcome != Outcome.UNDECIDED)
                .findFirst()
                .orElse(Outcome.UNDECIDED);
    }

    private static Curve.Point point(double[] values) {
        Sample sample = Sample.of(values);
        return new Curve.Point(100, sample.mean(), sample.sd());
    }
}
