package org.afscn.plugin.judging.claim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.afscn.internal.paper.generator.StandIn;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.model.Day;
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
import org.afscn.plugin.running.task.Improvements;
import org.afscn.plugin.running.trial.Measurement;
import org.afscn.plugin.running.trial.Observation;
import org.afscn.plugin.running.trial.Run;
import org.afscn.plugin.support.stats.Sample;
import org.afscn.problem.Objective;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A1 to A3 are real, A4 is public but missing, R1 is not public, and W is absent without a stand-in. SWO ends at 10 or
 * 11 and RLS at 20 or 21, and on a stand-in the other way round. Both start at 30.
 */
class ClaimJudgeTest {
    private static final Day DAY = StandIn.SA2.generate();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FULL | 30 | test: lower, days: [A1, A2, A3] | supported | on A1–A3 |
            FULL | 30 | test: lower, days: [A1, A3, R1] | supported | on A1, A3; R1 is absent | disagree
            FULL | 30 | test: higher, days: R1 | untested | R1 is absent | agree
            FULL | 30 | test: lower, days: [A1, A4] | untested | A4 is absent | disagree
            FULL | 30 | test: lower, days: [A1, W] | untested | W is absent |
            FULL | 30 | test: higher, holds: always, days: [A1, A4] | not supported | on A1; A4 is absent | agree
            FULL | 30 | test: higher, holds: sometimes, days: [A1, R1] | untested | R1 is absent | agree
            FULL | 5 | test: lower, days: A1 | untested | too few runs in this build |
            STANDARD | 30 | test: lower, days: [A1, R1] | untested | too few runs in this build; R1 is absent | disagree
            STANDARD | 30 | test: reaches, days: A1 | untested | too few runs in this build |
            STANDARD | 30 | test: misses, days: R1 | untested | R1 is absent |
            QUICK | 30 | test: lower, days: A1 | untested | this build lacks its runs |
            FULL | 30 | test: lower, by: t-test, level: 0.023, days: {conflicts: A2} | supported | on A2 |
            FULL | 30 | test: alike, days: A1 | not supported | on A1 |
            FULL | 30 | test: no-better, days: A1 | not supported | on A1 |
            FULL | 30 | test: no-worse, days: A1 | supported | on A1 |
            FULL | 30 | test: differ, days: A1 | supported | on A1 |
            FULL | 30 | test: misses, days: A1 | not supported | on A1 |
            FULL | 30 | test: exceeds, days: A1 | not supported | on A1 |
            FULL | 30 | test: about, threshold: 0.5, within: 1.1, days: A1 | supported | on A1 |
            FULL | 30 | test: about, threshold: 0.6, within: 1.1, days: A1 | not supported | on A1 |
            FULL     | 30 | test: at-least, threshold: 10.6, days: A1   | supported     | on A1 |
            FULL     | 30 | test: at-least, threshold: 11, days: A1     | not supported | on A1 |
            FULL     | 30 | test: higher, or: {as: r, test: lower}, days: A1 | supported | on A1 |
            FULL     | 30 | test: higher, or: {as: r, test: misses}, days: A1 | not supported | on A1 |
            FULL     | 30 | test: higher, or: {as: r, days: R1}, days: A1 | untested    | R1 is absent | agree
            FULL     | 30 | test: below, threshold: 11, days: A1 | supported | on A1 |
            FULL | 30 | test: above, threshold: 10.45, days: A1 | inconclusive | on A1 |
            """)
    void onlyRealDaysWithAllTheirRunsDecide(
            Profile profile, int runs, String keys, String support, String basis, String suggestion) {
        ClaimResult result =
                judge(profile, runs, keys + ", of: {study: s, algorithm: swo}, than: {study: s, algorithm: rls}");

        assertThat(result.support()).hasToString(support);
        assertThat(result.basis()).isEqualTo(basis);
        assertThat(result.suggestion()).isEqualTo(Optional.ofNullable(suggestion));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STANDARD | reaches | algorithm: swo | algorithm: best-known | supported
            STANDARD | misses | algorithm: swo | algorithm: best-known | not supported
            STANDARD | reaches | algorithm: rls | algorithm: best-known | untested
            FULL | reaches | algorithm: [swo, rls] | algorithm: best-known | not supported
            FULL     | often-reaches, threshold: 50 | algorithm: swo | algorithm: best-known | supported
            FULL     | often-reaches, threshold: 51 | algorithm: swo | algorithm: best-known | not supported
            STANDARD | often-reaches, threshold: 50 | algorithm: swo | algorithm: best-known | untested
            FULL     | differ  | algorithm: swo | algorithm: swo | not supported
            FULL     | alike   | algorithm: swo, after: 99 | algorithm: rls, after: 99 | supported
            FULL | higher | algorithm: swo, since: 99 | algorithm: rls, since: 99 | supported
            FULL | higher | algorithm: swo, since: 100 | algorithm: rls, since: 1, after: 99 | inconclusive
            """)
    void readsTheSeriesThatItNames(Profile profile, String test, String of, String than, String support) {
        String keys = "test: %s, days: A1, of: {study: s, %s}, than: {study: s, %s}".formatted(test, of, than);

        assertThat(judge(profile, 30, keys).support()).hasToString(support);
    }

    /** SWO's mean of 10.5 is 2.9 standard errors from these thresholds: beyond 0.005, but not beyond a third of it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            above | 10.77 | always    | A1           | not supported
            above | 10.77 | always    | [A1, A2, A3] | inconclusive
            below | 10.77 | always    | [A1, A2, A3] | supported
            below | 10.77 | sometimes | A1           | supported
            below | 10.77 | sometimes | [A1, A2, A3] | inconclusive
            """)
    void aCaseThatDecidesAloneMustStandAtTheLevelSharedAmongAll(
            String test, String threshold, String holds, String days, String support) {
        String keys = "test: %s, threshold: %s, holds: %s, days: %s, of: {study: s, algorithm: swo}"
                .formatted(test, threshold, holds, days);

        assertThat(judge(Profile.FULL, 30, keys).support()).hasToString(support);
    }

    /** The claim is that SWO's mean is at least 11. Ours is 10.5. */
    @ParameterizedTest
    @CsvSource({"FULL, 11, WITHIN_BANDS", "FULL, 10.9, AGAINST", "FULL, 15, AGAINST", "STANDARD, 11, TOO_FEW_RUNS"})
    void whatThePapersTableAndOurBandAllowIsNotAgainstIt(Profile profile, BigDecimal printed, Side side) {
        Published published =
                new Published(Map.of(new Subject("A1", Objective.CONFLICTS, "swo"), Map.of("mean", printed)));
        String keys = "section: 5, test: at-least, threshold: 11, days: A1, of: {study: s, algorithm: swo}";

        assertThat(judge(profile, 30, keys, published).evidence())
                .extracting(Evidence::side)
                .containsExactly(side);
    }

    private static ClaimResult judge(Profile profile, int runs, String keys) {
        return judge(profile, runs, keys, Published.NONE);
    }

    private static ClaimResult judge(Profile profile, int runs, String keys, Published published) {
        List<String> days = List.of("A1", "A2", "A3", "A4", "R1", "W");
        Study study = new StudyReader(AlgorithmLibrary.builtIn(), days)
                .read(source("{days: " + days + ", objectives: conflicts, algorithms: [swo, rls], runs: " + runs
                        + ", profiles: {standard: {runs: 8}, quick: skip}}"));
        List<Observation> observations = new ArrayList<>();
        int count = profile == Profile.FULL ? runs : 8;
        for (String name : profile == Profile.QUICK ? List.<String>of() : days) {
            day(name).ifPresent(day -> {
                boolean real = day.origin() == Origin.REAL;
                observations.add(observed(day, "swo", real ? 10 : 20, count));
                observations.add(observed(day, "rls", real ? 20 : 10, count));
                observations.add(observed(day, Study.BEST_KNOWN, 10, 1));
            });
        }
        return new ClaimJudge(
                        new Observed(
                                profile,
                                Map.of(study, observations),
                                new PaperValues(List.of(study), one -> published)),
                        ClaimJudgeTest::day,
                        List.of("A4"))
                .judge(new ClaimReader(Map.of("s", study), false)
                        .read(source("claims: {id: c, statement: c, " + keys + "}")))
                .get(0)
                .claims()
                .get(0);
    }

    private static Optional<NamedDay> day(String name) {
        boolean real = name.matches("A[123]");
        return Optional.of(NamedDay.of(
                        real ? name : "S" + name, real ? Origin.REAL : Origin.STAND_IN, name, MinuteView.of(DAY), ""))
                .filter(day -> !name.equals("W"));
    }

    private static Observation observed(NamedDay day, String label, int least, int count) {
        List<Run> runs = IntStream.range(0, count)
                .map(number -> least + number % 2)
                .mapToObj(end -> new Run(1, 0, end, new Improvements(new int[] {1, 100}, new int[] {30, end}), 0))
                .toList();
        Sample values = Run.values(runs);
        Measurement measured = count == 1
                ? new Measurement("min", least, values, Rule.BEST_KNOWN, 1)
                : new Measurement("mean", values.mean(), values, Rule.MEAN, count);
        return new Observation(
                day, new Subject(day.name(), Objective.CONFLICTS, label), runs, List.of(measured), "", "");
    }

    private static Source source(String yaml) {
        return new Source("studies/s.yaml", "s.yaml", true, () -> yaml.getBytes(UTF_8));
    }
}
