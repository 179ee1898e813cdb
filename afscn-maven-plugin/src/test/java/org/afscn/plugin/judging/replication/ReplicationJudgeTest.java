package org.afscn.plugin.judging.replication;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afscn.internal.paper.generator.StandIn;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.plugin.declared.band.Rule;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.days.Origin;
import org.afscn.plugin.declared.reference.Published;
import org.afscn.plugin.declared.source.Source;
import org.afscn.plugin.declared.study.AlgorithmLibrary;
import org.afscn.plugin.declared.study.Profile;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.StudyReader;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.judging.claim.ClaimReader;
import org.afscn.plugin.judging.claim.Observed;
import org.afscn.plugin.judging.claim.PaperValues;
import org.afscn.plugin.running.trial.Measurement;
import org.afscn.plugin.running.trial.Observation;
import org.afscn.plugin.support.stats.Sample;
import org.afscn.problem.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On five days the bound is 90 and RLS ends at 100. Every run of a day ends alike, so only the days differ. */
class ReplicationJudgeTest {

    private static final List<String> DAYS = List.of("a", "b", "c", "d", "e");
    private static final MinuteView VIEW = MinuteView.of(StandIn.SA2.generate());
    private static final String PAIR = ", of: {study: s, algorithm: alls}, than: {study: s, algorithm: rls}";

    private Profile profile = Profile.FULL;
    private Origin origin = Origin.DRAWN;

    @Test
    void anEffectHasItsIntervalOverTheDaysBesideThePapersAndTheBound() {
        Replication replication = judge("test: lower" + PAIR, 91, 92, 93, 94, 100);
        Effect effect = replication.findings().get(0).effects().get(0);

        // The differences have a variance of 12.5, and Student's t for 4 degrees of freedom and 0.005 is 4.6041.
        assertThat(effect.ours().mean()).isEqualTo(-6);
        assertThat(effect.ours().interval().high()).isCloseTo(-6 + 4.6041 * Math.sqrt(12.5 / 5), within(1e-3));
        assertThat(List.of(effect.ours().below(), effect.ours().above())).containsExactly(4L, 0L);
        assertThat(effect.paper().mean()).isEqualTo(-2);
        assertThat(effect.aboveBound()).containsExactly(4.0, 10.0);
        assertThat(replication.distances())
                .extracting(one -> one.label() + " " + one.ours().mean() + " " + one.paperMean())
                .containsExactly("best-known 1.0 null", "alls 4.0 15.0", "rls 10.0 17.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            test: lower                             | 95  | 96  | replicates
            test: lower                             | 92  | 100 | unresolved
            test: lower                             | 104 | 105 | does not replicate
            test: lower                             | 100 | 100 | does not replicate
            test: higher                            | 104 | 105 | replicates
            test: no-worse                          | 101 | 101 | replicates
            test: no-worse                          | 91  | 109 | unresolved
            test: no-worse                          | 104 | 105 | does not replicate
            test: no-better                         | 95  | 96  | does not replicate
            test: alike                             | 99  | 99  | replicates
            test: alike                             | 95  | 96  | does not replicate
            test: about, threshold: 1, within: 1.1  | 95  | 96  | replicates
            test: about, threshold: 2, within: 1.1  | 95  | 96  | does not replicate
            test: above, threshold: 90              | 95  | 96  | replicates
            test: at-least, threshold: 99           | 95  | 96  | does not replicate
            test: higher, or: {as: r, test: lower}  | 95  | 96  | replicates
            """)
    void theWholeIntervalDecides(String keys, double odd, double even, String outcome) {
        assertThat(judge(keys + PAIR, odd, even, odd, even, odd)
                        .findings()
                        .get(0)
                        .outcome())
                .hasToString(outcome);
    }

    @Test
    void aFindingWhoseEffectsDisagreeReplicatesInPart() {
        String keys = "test: lower, of: {study: s, algorithm: alls}, than: {study: s, algorithm: [rls, best-known]}";

        assertThat(judge(keys, 95, 95, 95, 95, 95).findings().get(0).outcome()).isEqualTo(Outcome.REPLICATES_IN_PART);
    }

    @Test
    void fewerDaysFewerRunsAndStandInsDecideNothing() {
        assertThat(judge("test: lower" + PAIR, 95, 95, 95, 95).count(Outcome.PENDING))
                .isOne();
        profile = Profile.STANDARD;
        assertThat(judge("test: lower" + PAIR, 95, 95, 95, 95, 95).count(Outcome.PENDING))
                .isOne();
        profile = Profile.FULL;
        origin = Origin.STAND_IN;
        assertThat(judge("test: lower" + PAIR, 95, 95, 95, 95, 95).count(Outcome.PENDING))
                .isOne();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "test: reaches | reaches",
                "test: lower, holds: always | holds",
                "test: lower, or: {test: higher} | 'as' is missing"
            })
    void whatCannotBeEstimatedOverDaysIsRefusedWithItsLine(String keys, String cause) {
        assertThatThrownBy(() -> judge(keys + PAIR)).hasMessageContainingAll("s.yaml", "1", cause);
    }

    private Replication judge(String keys, double... alls) {
        Study study = new StudyReader(AlgorithmLibrary.builtIn(), DAYS)
                .read(
                        source(
                                "s",
                                "{days: " + DAYS
                                        + ", objectives: conflicts, algorithms: [alls, rls], profiles: {standard: {runs: 3}}}"));
        Study table = new StudyReader(AlgorithmLibrary.builtIn(), List.of("A1", "R1", "R2"))
                .read(source("t", "{days: [A1, R1, R2], algorithms: [{algorithm: alls, label: theirs}, rls]}"));
        Published published = Published.read(source("t", """
                day,objective,algorithm,statistic,value
                A1,conflicts,theirs,mean,1
                A1,conflicts,rls,mean,99
                R1,conflicts,theirs,mean,10
                R1,conflicts,rls,mean,11
                R2,conflicts,theirs,mean,20
                R2,conflicts,rls,mean,23
                """), table);
        List<Observation> observations = new ArrayList<>();
        for (int i = 0; i < alls.length; i++) {
            observations.add(observed(DAYS.get(i), "alls", measured("mean", alls[i])));
            observations.add(observed(DAYS.get(i), "rls", measured("mean", 100)));
            observations.add(observed(DAYS.get(i), Study.BEST_KNOWN, measured("min", 91), measured("bound", 90)));
        }
        PaperValues paper = new PaperValues(List.of(table), one -> published);
        return new ReplicationJudge(
                        new Observed(profile, Map.of(study, observations), paper), name -> Optional.of(day(name)))
                .judge(new ClaimReader(Map.of("s", study), true)
                        .read(source("s", "claims: {id: c, statement: c, " + keys + "}")));
    }

    private NamedDay day(String name) {
        return NamedDay.of(name, origin, name, VIEW, "");
    }

    private Observation observed(String day, String label, Measurement... measurements) {
        return new Observation(
                day(day), new Subject(day, Objective.CONFLICTS, label), List.of(), List.of(measurements), "", "");
    }

    private static Measurement measured(String statistic, double value) {
        return new Measurement(statistic, value, Sample.of(value, value, value), Rule.MEAN, 3);
    }

    private static Source source(String name, String text) {
        return new Source("studies/" + name + ".yaml", name + ".yaml", true, () -> text.getBytes(UTF_8));
    }
}
