package org.afscn.plugin.judging.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.afscn.InputException;
import org.afscn.internal.support.AtomicFiles;
import org.afscn.plugin.declared.study.Profile;
import org.afscn.plugin.judging.behaviour.Behaviour;
import org.afscn.plugin.judging.behaviour.Behaviour.Outcome;
import org.afscn.plugin.publishing.output.ResultFiles;
import org.afscn.plugin.publishing.site.Build;
import org.afscn.plugin.publishing.site.Pages;
import org.afscn.plugin.publishing.site.Site;
import org.afscn.plugin.publishing.site.render.Templates;
import org.afscn.plugin.running.store.Shard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's project records its own algorithm, and then changes it. */
@Tag("slow")
class BehaviourTest {
    private static final String STUDY =
            "days: tiny\nobjectives: conflicts\nruns: 2\nevaluations: %d\nalgorithms: [mine, rls]\n";
    private static final String RANDOM = "evaluator.evaluate(Permutations.random(evaluator.day().size(), random));";
    private static final String SAMPLING = "while (budget.remains()) { " + RANDOM + " }";
    private static final String GREEDY = "evaluator.evaluate(Permutations.byFlexibility(evaluator.day()));";
    private static final String HEADER = "algorithm,day,objective,evaluations,mean,sd,runs,setup,fingerprint\n";

    @TempDir
    Path folder;

    private Project project;
    private Path record;

    @BeforeEach
    void declareAStudy() throws IOException {
        project = new Project(folder).algorithm(SAMPLING).write("studies/s.yaml", STUDY.formatted(40));
        record = folder.resolve("afscn/behaviour.csv");
    }

    private void accept() throws Exception {
        project.run();
        project.suite().accept();
    }

    private Behaviour behaviour() throws Exception {
        List<Behaviour> all = project.verify().behaviours();
        assertThat(all).hasSize(1);
        return all.get(0);
    }

    @Test
    void withoutARecordOfItsOwnAProjectIsHeldToNone() throws Exception {
        AtomicFiles.write(folder.resolve("library/afscn/behaviour.yaml"), "probes: [{algorithms: [rls, mine]}]");
        AtomicFiles.write(folder.resolve("library/afscn/behaviour.csv"), HEADER + "rls,SR1,conflicts,1,1,0,1,a,b\n");

        assertThat(project.run()).isEqualTo(5);
        assertThat(project.suite().findings().behaviours()).isEmpty();
    }

    @Test
    void unchangedRunsAreRecognisedWhateverTheSeedTheThreadsAndTheStudysBudget() throws Exception {
        accept();
        String recorded = Files.readString(record);
        project.write("studies/s.yaml", STUDY.formatted(7)).algorithm("int unused = 1; " + SAMPLING);
        project.selection = new Selection(Profile.QUICK, List.of(), List.of(), 99, false);

        assertThat(project.suite().run(Shard.ALL, 1)).isEqualTo(5 + 2);
        assertThat(behaviour().outcome()).isEqualTo(Outcome.UNCHANGED);
        accept();
        assertThat(record)
                .hasContent(recorded)
                .content()
                .startsWith("# version 1\n" + HEADER + "mine,SR1,conflicts,1,");
        assertThat(recorded).doesNotContain("rls");
    }

    @Test
    void gettingWorseFailsEverywhereUntilItIsAccepted() throws Exception {
        accept();
        Findings findings = project.algorithm(RANDOM).verify();
        Path out = folder.resolve("out");
        ResultFiles.write(findings, out);
        new Site(findings, new Build("1", "17", ""), Templates.of(Optional.empty())).write(out.resolve("site"));
        Pages pages = Pages.in(out.resolve("site"));

        String violation = "behaviour of mine: it has changed, and is worse by ";
        assertThat(findings.violations())
                .singleElement()
                .asString()
                .startsWith(violation)
                .contains("on SR1 conflicts after", "in 16 runs");
        assertThat(out.resolve("summary.md")).content().contains("failed", violation, "Recorded behaviour: 1 worse");
        assertThat(out.resolve("junit.xml")).content().contains("behaviour of mine", "<failure");
        assertThat(out.resolve("behaviour-verdicts.csv"))
                .content()
                .containsPattern("mine,worse,SR1,conflicts,40,.*,16,worse");
        pages.assertSelfContained();
        assertThat(pages.page("index.html").text()).contains(violation);
        assertThat(pages.page("checks.html").select("td strong").eachText()).containsOnly("worse");

        accept();
        assertThat(behaviour().outcome()).isEqualTo(Outcome.UNCHANGED);
    }

    @Test
    void gettingBetterFailsOnlyWhereNoChangeIsAllowed() throws Exception {
        accept();
        assertThat(project.algorithm(GREEDY).verify().violations()).isEmpty();
        assertThat(behaviour().outcome()).isEqualTo(Outcome.BETTER);

        project.write(
                "behaviour.yaml",
                "probes: [{fails: changed, objectives: conflicts, algorithms: [{algorithm: mine, evaluations: 40}]}]");
        assertThat(project.verify().violations()).singleElement().asString().contains("is better by");
    }

    @Test
    void otherRandomDrawsPassWithAWarning() throws Exception {
        accept();
        Findings findings = project.algorithm("random.nextLong(); " + SAMPLING).verify();
        ResultFiles.write(findings, folder);

        assertThat(behaviour().outcome()).isEqualTo(Outcome.WITHIN_TOLERANCE);
        assertThat(folder.resolve("summary.md"))
                .content()
                .contains("AFSCN: passed", "## Warnings", "beyond the tolerance");
    }

    @Test
    void aLateFirstScheduleIsWorse() throws Exception {
        accept();
        project.algorithm("while (budget.progress() < 0.5) budget.spend();" + GREEDY);

        assertThat(behaviour().outcome()).isEqualTo(Outcome.WORSE);
        assertThat(behaviour().message()).contains("worse by", "and better by");
    }

    @Test
    void aShardLeavesADifferenceUnjudgedAndThatFails() throws Exception {
        accept();
        project.algorithm(RANDOM);
        project.suite().run(new Shard(1, 2), 1);
        project.suite().run(new Shard(2, 2), 1);

        assertThat(project.suite().findings().violations())
                .singleElement()
                .asString()
                .contains("Run afscn:run first");
    }

    @Test
    void aRecordOfOtherSettingsFailsAndAMissingOneWarns() throws Exception {
        accept();
        project.write("behaviour.yaml", "probes: [{algorithms: [{algorithm: mine, evaluations: 41}]}]");
        assertThat(project.verify().violations()).singleElement().asString().contains("not those of its record");

        project.write("behaviour.yaml", "probes: [{algorithms: [{algorithm: mine, evaluations: 40}]}]");
        assertThat(behaviour().outcome()).isEqualTo(Outcome.NOT_RECORDED);
        assertThat(behaviour().message()).contains("SR1 overlaps");
    }

    @Test
    void anInvalidRunIsNotAccepted() throws Exception {
        project.algorithm("if (evaluator.day().size() < 10) " + GREEDY);

        assertThatThrownBy(this::accept).hasMessageContainingAll("Nothing was accepted", "without evaluating", "SR1");
        assertThat(record).doesNotExist();
        assertThat(folder.resolve("afscn/baseline.csv")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            yaml | probes: [{algorithms: rls, days: A1}] | Use SA1
            yaml | probes: [{algorithms: rls, fails: better}] | 'better'
            yaml | probes: [{algorithms: rls}, {algorithms: rls}] | two algorithms are labelled 'rls'
            yaml | probes: [{algorithms: [{algorithm: rls, runs: 5}]}] | at least 32
            csv | mine,SR1,conflicts,1,NaN,0,32,a,b | 'NaN'
            csv | mine,SR1,conflicts,0,1,0,32,a,b | must be from 1
            csv | mine,SR1,conflicts,1,1,0,32,a,b;mine,SR1,conflicts,3,1,0,32,a,c | different recordings
            csv | mine,SR1,conflicts,3,1,0,32,a,b;mine,SR1,conflicts,3,1,0,32,a,b | must rise
            """)
    void aMalformedFileIsRefused(String extension, String text, String message) throws IOException {
        project.write("behaviour." + extension, extension.equals("csv") ? HEADER + text.replace(';', '\n') : text);

        assertThatThrownBy(project::suite)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("behaviour." + extension, message);
    }
}
