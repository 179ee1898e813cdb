package org.afscn.plugin.judging.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.afscn.plugin.judging.check.Check;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselineTest {
    private static final String GATED =
            "days: tiny\nobjectives: conflicts\nruns: 2\nevaluations: 30\nalgorithms: [%s]\ngate: %s\n";
    private static final String BUMP_ALL = "evaluator.submit(new org.afscn.model.Schedule(java.util.List.of()));";

    @TempDir
    Path folder;

    private Project project;
    private Path baseline;

    @BeforeEach
    void acceptAFirstBaseline() throws Exception {
        project = new Project(folder).write("studies/s.yaml", GATED.formatted("rls", "rls"));
        baseline = folder.resolve("afscn/baseline.csv");
        assertThat(project.verify().violations())
                .singleElement()
                .asString()
                .contains("no row for it. Run afscn:accept");
        project.suite().accept();
    }

    private void edit(String from, String to) throws IOException {
        assertThat(baseline).content().contains(from);
        Files.writeString(baseline, Files.readString(baseline).replace(from, to));
    }

    @Test
    void anAcceptedBaselinePasses() throws Exception {
        assertThat(baseline)
                .content()
                .startsWith("# version 1\nday,objective,value,bound,checksum\ntiny,conflicts,1,1,");
        assertThat(project.verify().checks()).hasSize(2).allMatch(check -> check.status() == Check.Status.PASSED);
    }

    @Test
    void aBetterValuePassesAndCanBeAccepted() throws Exception {
        edit(",1,1,", ",2,0,");
        Findings findings = project.verify();

        assertThat(findings.violations()).isEmpty();
        assertThat(findings.checks(Check.Status.IMPROVED)).hasSize(2);
        project.suite().accept();
        assertThat(baseline).content().contains(",1,1,");
    }

    @Test
    void aValueBelowAProvenBoundFailsAndIsNotAccepted() throws Exception {
        edit(",1,1,", ",2,2,");

        assertThat(project.verify().violations())
                .hasSize(2)
                .allMatch(line -> line.contains("below the proven bound 2"));
        assertThatThrownBy(project.suite()::accept).hasMessageContaining("nothing was accepted");
    }

    @Test
    void aWorseValueFailsUnlessTheGateAllowsIt() throws Exception {
        project.algorithm(BUMP_ALL).write("studies/s.yaml", GATED.formatted("mine", "mine"));
        assertThat(project.verify().violations())
                .containsExactly("s, tiny conflicts mine: the best value is 3, but the baseline allows at most 1.");

        project.write("studies/s.yaml", GATED.formatted("mine", "{mine: 2}"));
        assertThat(project.verify().violations()).isEmpty();
    }

    @Test
    void anInvalidScheduleFails() throws Exception {
        project.algorithm(
                        "evaluator.submit(new org.afscn.model.Schedule(java.util.List.of(new org.afscn.model.Placement(\"a\", \"dish\", 1, 11))));")
                .write("studies/s.yaml", GATED.formatted("mine", "mine"));

        assertThat(project.verify().violations())
                .singleElement()
                .asString()
                .contains("fails validation: a on dish from 1 to 11");
        assertThatThrownBy(project.suite()::accept).hasMessageContaining("Nothing was accepted");
    }

    @Test
    void aChangedDayIsNotHeldToTheOldValuesButOtherLineEndsAreNoChange() throws Exception {
        assertThat(project.write("days/tiny.csv", Project.DAY.replace("\n", "\r\n"))
                        .verify()
                        .violations())
                .isEmpty();
        assertThat(project.write("days/tiny.csv", Project.DAY.replace("0,30", "0,31"))
                        .verify()
                        .violations())
                .hasSize(2)
                .allMatch(line -> line.contains("not the one in the baseline"));
    }

    @Test
    void ourSolverIsHeldToTheBaselineOnlyByAStudyOfDays() throws Exception {
        edit(",1,1,", ",0,0,");
        project.write("studies/s.yaml", GATED.formatted("rls", "{rls: 1}"));
        assertThat(project.verify().violations()).isEmpty();

        project.write("studies/d.yaml", "kind: days\ndays: tiny\nobjectives: conflicts");
        assertThat(project.verify().violations())
                .singleElement()
                .asString()
                .startsWith("tiny conflicts best-known: the best value is 1");
    }
}
