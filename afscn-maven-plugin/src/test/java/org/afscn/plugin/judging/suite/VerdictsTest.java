package org.afscn.plugin.judging.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.afscn.plugin.declared.band.Rule;
import org.afscn.plugin.declared.reference.Published;
import org.afscn.plugin.declared.study.Profile;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.judging.check.Cell;
import org.afscn.plugin.judging.check.Judge;
import org.afscn.plugin.judging.check.Verdict;
import org.afscn.plugin.publishing.output.ResultFiles;
import org.afscn.plugin.publishing.output.Summary;
import org.afscn.plugin.running.trial.Measurement;
import org.afscn.plugin.running.trial.Observation;
import org.afscn.plugin.support.console.RecordingConsole;
import org.afscn.plugin.support.stats.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class VerdictsTest {
    private static final String STUDY =
            "days: [tiny, A1]\nobjectives: conflicts\nruns: 6\nevaluations: 30\nalgorithms: [rls]\n";
    private static final String HEADER = "day,objective,algorithm,statistic,value\n";

    @TempDir
    Path folder;

    private Project project(String moreStudy, String published) throws IOException {
        return new Project(folder)
                .write("studies/s.yaml", STUDY + moreStudy)
                .write("published/s.csv", HEADER + published);
    }

    @Test
    void everyPublishedCellGetsARow() throws Exception {
        Findings findings = project("", """
                tiny,conflicts,rls,min,1
                tiny,conflicts,rls,mean,3.50
                tiny,conflicts,rls,sd,0
                A1,conflicts,rls,min,8
                """).verify();

        assertThat(ResultFiles.verdicts(findings.cells()).lines())
                .containsExactly(
                        "table,day,objective,algorithm,statistic,published,observed,low,high,verdict",
                        "s,tiny,conflicts,rls,min,1,1,1,6,reproduced",
                        "s,tiny,conflicts,rls,mean,3.50,1,3.495,3.51,failed",
                        "s,tiny,conflicts,rls,sd,0,,,,not-run",
                        "s,A1,conflicts,rls,min,8,,,,no-data");
        assertThat(findings.violations())
                .containsExactly("s, tiny conflicts rls, mean: observed 1, outside 3.495 to 3.51 (published 3.50).");
    }

    @Test
    void roundingHidesNoRegression() throws Exception {
        Findings findings = project("tolerance: {mean: 0.1}", "tiny,conflicts,rls,mean,0.8999999\n")
                .verify();

        assertThat(findings.violations())
                .singleElement()
                .asString()
                .contains("observed 1, outside 0.7999999 to 0.9999999");
        assertThat(project("tolerance: {mean: 20%}", "tiny,conflicts,rls,mean,0.9\n")
                        .verify()
                        .violations())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"3, 1, DEVIATION, false", "3, 2, FAILED, false", "1, 2, REPRODUCED, true"})
    void aDeviationIsGatedAndWarnsOnceItReproduces(int published, int expected, Verdict verdict, boolean warns)
            throws Exception {
        Project project = project("", "tiny,conflicts,rls,mean," + published + "\n")
                .write("deviations.yaml", """
                deviations:
                  - reason: Because.
                    cells: {study: s, day: tiny, objective: conflicts, algorithm: rls, expected: {mean: %d}}
                """.formatted(expected));
        Findings findings = project.verify();
        RecordingConsole log = new RecordingConsole();
        new Summary(findings).log(log, line -> {});

        assertThat(findings.cells()).extracting(Cell::verdict).containsExactly(verdict);
        assertThat(log.warnings().toString().contains("declared as a deviation, but reproduces"))
                .isEqualTo(warns);
        assertThat(log.infos().toString()).contains("The real days A1 are absent", "-Dafscn.download");
    }

    @Test
    void checkingWithoutRunsFails() throws IOException {
        Findings findings = project("", "tiny,conflicts,rls,min,1\n").suite().findings();

        assertThat(findings.cells()).extracting(Cell::verdict).containsExactly(Verdict.FAILED);
        assertThat(findings.violations()).hasSize(4).allMatch(line -> line.contains("missing from the store"));
    }

    @Test
    void notANumberFails() throws Exception {
        StudyResult result =
                project("", "tiny,conflicts,rls,mean,1\n").verify().studies().get(0);
        Subject subject = result.cells().get(0).subject();
        Measurement nan = new Measurement("mean", Double.NaN, Sample.of(), Rule.MEAN, 6);
        Observation observation =
                new Observation(result.observations().get(0).day(), subject, List.of(), List.of(nan), "", "");
        Judge judge =
                new Judge(result.study(), new Published(Map.of(subject, Map.of("mean", BigDecimal.ONE))), List.of());

        assertThat(judge.judge(List.of(observation), day -> false, any -> 0))
                .extracting(Cell::verdict)
                .containsExactly(Verdict.FAILED);
    }

    @Test
    void missingDaysFailOnlyIfRequired() throws Exception {
        Project project = project("", "A1,conflicts,rls,min,8\n");
        assertThat(project.verify().violations()).isEmpty();

        project.selection = new Selection(Profile.STANDARD, List.of(), List.of(), 1, true);
        assertThat(project.verify().violations()).singleElement().asString().contains("A1, A2", "are missing");
    }

    @Test
    void usersTextStaysTextInTheFilesForCi() throws Exception {
        String label = "=<b>&[x]";
        new Project(folder)
                .write(
                        "studies/s.yaml",
                        "days: tiny\nruns: 5\nalgorithms: {algorithm: rls, label: '" + label + "', evaluations: 30}")
                .write("published/s.csv", HEADER + "tiny,conflicts," + label + ",mean,7\n");
        ResultFiles.write(new Project(folder).verify(), folder);
        Document junit = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("junit.xml").toFile());

        assertThat(junit.getElementsByTagName("failure")
                        .item(0)
                        .getParentNode()
                        .getAttributes()
                        .getNamedItem("name")
                        .getNodeValue())
                .contains(label);
        assertThat(folder.resolve("summary.md")).content().contains("AFSCN: failed", "=&lt;b>&amp;\\[x\\]");
        assertThat(folder.resolve("verdicts.csv")).content().contains("'" + label);
    }
}
