package org.afscn.plugin.judging.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.afscn.internal.support.AtomicFiles;
import org.afscn.plugin.judging.check.Check;
import org.afscn.plugin.publishing.output.ResultFiles;
import org.afscn.problem.Objective;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens a project on an invented day as release d0fd018 left it: the studies, published values, deviations and claims
 * that it read, and the baseline, run records and verdicts that it wrote with seed 1. Those files never change.
 */
class ReleasedFilesTest {
    private static final Path RELEASED = Path.of("src/test/resources/released/suite");

    private static Project project;
    private static Findings findings;

    /** A record is filed under a hash of the code that made it, so each is first filed under today's. */
    @BeforeAll
    static void openTheProject(@TempDir Path folder) throws Exception {
        for (Path file : filesIn(RELEASED)) {
            AtomicFiles.write(folder.resolve(RELEASED.relativize(file)), Files.readAllBytes(file));
        }
        project = new Project(folder);
        List<Path> released = project.records();
        project.run();
        Map<String, Path> todays = new HashMap<>();
        for (Path record : project.records()) {
            if (!released.contains(record)) {
                todays.put(description(record), record);
            }
        }
        for (Path record : released) {
            assertThat(todays).containsKey(description(record));
            Path today = todays.get(description(record));
            Files.writeString(today, Files.readString(record).replace(key(record), key(today)));
        }
        findings = project.suite().findings();
    }

    @Test
    void theVerdictsAreThoseOfTheRelease() throws IOException {
        assertThat(ResultFiles.verdicts(findings.cells()))
                .isEqualTo(Files.readString(RELEASED.resolve("verdicts.csv")));
    }

    @Test
    void everyKindOfRunRecordIsRead() throws Exception {
        assertThat(project.run()).isZero();
        assertThat(project.console.warnings()).noneMatch(line -> line.contains("run record"));
        assertThat(findings.studies().stream().flatMap(study -> study.observations().stream()))
                .allMatch(one -> one.problem().isEmpty())
                .filteredOn(one -> one.measurement("equal-neighbours").isPresent())
                .map(one -> one.measurement("equal-neighbours").orElseThrow().value())
                .containsExactlyInAnyOrder(32.0, 25.0);
    }

    @Test
    void theBaselineStillGatesAndAcceptLeavesItAlone() throws Exception {
        assertThat(findings.best("harbour", Objective.OVERLAPS)).isPresent();
        assertThat(findings.checks())
                .filteredOn(check -> check.name().contains("harbour overlaps"))
                .hasSizeGreaterThanOrEqualTo(3)
                .allMatch(check -> check.status() == Check.Status.PASSED);

        project.suite().accept();

        assertThat(project.root.resolve("afscn/baseline.csv"))
                .hasSameBinaryContentAs(RELEASED.resolve("afscn/baseline.csv"));
    }

    @Test
    void everyClaimIsWeighedOnTheProjectsDay() {
        assertThat(findings.claims().stream().flatMap(group -> group.claims().stream()))
                .map(result -> tuple(result.claim().id(), result.evidence().size()))
                .containsExactly(
                        tuple("rls-is-ahead", 1),
                        tuple("rls-is-no-worse", 1),
                        tuple("sampling-is-higher", 1),
                        tuple("rls-reaches-the-best", 1),
                        tuple("many-shifts-change-nothing", 1));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private static String description(Path record) throws IOException {
        return Files.readAllLines(record).get(1);
    }

    private static String key(Path record) {
        return record.getFileName().toString().replace(".run", "");
    }
}
