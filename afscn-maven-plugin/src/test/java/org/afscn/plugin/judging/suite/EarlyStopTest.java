package org.afscn.plugin.judging.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.afscn.internal.files.day.DayCsv;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.plugin.running.trial.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which runs stop once they hold a certified optimum, and that nothing observed depends on it. */
class EarlyStopTest {
    private static final String STUDY = "days: tiny\nobjectives: conflicts\nruns: 3\nevaluations: 50\n";
    private static final String UNTIMED = STUDY + "show: table\n";

    @TempDir
    Path folder;

    private static List<String> records(Project project) throws IOException {
        List<String> records = new ArrayList<>();
        for (Path record : project.records()) {
            records.add(Files.readString(record));
        }
        return records;
    }

    private static List<String> stoppingRecords(Project project) throws IOException {
        return records(project).stream()
                .filter(text -> text.contains("until optimal"))
                .toList();
    }

    private static List<Run> runs(Findings findings) {
        return findings.studies().get(0).observations().stream()
                .flatMap(observation -> observation.runs().stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            show: table                   | rls                                    | 2
            timed: false                  | rls                                    | 2
            show: comparison              | rls                                    | 0
            timed: true                   | rls                                    | 0
            show: table                   | {algorithm: rls, samples: evaluations} | 0
            kind: orderings               | genitor                                | 0
            kind: neighbours              | genitor                                | 0
            """)
    void allRunsButTheFirstStopUnlessTheStudyNeedsMoreThanTheirValues(String setting, String algorithm, int stopping)
            throws Exception {
        Project project =
                new Project(folder).write("studies/s.yaml", STUDY + setting + "\nalgorithms: [" + algorithm + "]");

        assertThat(project.verify().violations()).isEmpty();
        assertThat(stoppingRecords(project)).hasSize(stopping);
    }

    @Test
    void stoppedRunsHaveTheValuesAndCurvesOfWholeOnes() throws Exception {
        List<Project> projects = new ArrayList<>();
        for (boolean timed : List.of(false, true)) {
            projects.add(new Project(folder.resolve("timed-" + timed))
                    .write("days/day.csv", DayCsv.of(DayGenerator.generate(Recipe.of(30, 1))))
                    .write(
                            "studies/s.yaml",
                            "days: day\nruns: 2\nevaluations: 250\nalgorithms: [genitor, alls]\ntimed: " + timed));
        }

        assertThat(runs(projects.get(0).verify()))
                .usingRecursiveComparison()
                .ignoringFields("micros", "served")
                .isEqualTo(runs(projects.get(1).verify()));
        assertThat(permutations(projects.get(0)))
                .as("Genitor ends at a later permutation if it goes on")
                .isNotEqualTo(permutations(projects.get(1)));
    }

    private static Set<String> permutations(Project project) throws IOException {
        return records(project).stream()
                .filter(record -> record.contains("permutation"))
                .map(record -> record.substring(record.indexOf("permutation"), record.indexOf("samples")))
                .collect(Collectors.toSet());
    }

    @Test
    void aWholeRunServesForAStoppingOneButNotTheOtherWayRound() throws Exception {
        Project project = new Project(folder)
                .write("studies/values.yaml", UNTIMED + "algorithms: genitor")
                .write("studies/orders.yaml", STUDY + "kind: orderings\nalgorithms: genitor");
        assertThat(project.run()).as("three runs and the proof").isEqualTo(4);
        assertThat(project.select(List.of("values"), List.of()).run()).isZero();

        project.write("studies/values.yaml", UNTIMED + "algorithms: rls")
                .write("studies/orders.yaml", STUDY + "kind: orderings\nalgorithms: rls");
        assertThat(project.run()).isEqualTo(3);
        assertThat(project.select(List.of("orders"), List.of()).run()).isEqualTo(2);
    }

    @Test
    void aUsersAlgorithmThatBreaksARuleAfterTheOptimumIsCaught() throws Exception {
        Project project = new Project(folder)
                .algorithm("evaluator.evaluate(new int[] {0, 1, 2}); evaluator.evaluate(new int[] {0, 1, 2});"
                        + " evaluator.evaluate(new int[] {0});")
                .write("studies/s.yaml", UNTIMED + "algorithms: mine");

        assertThat(project.verify().violations()).singleElement().asString().contains("exactly once");
        assertThat(stoppingRecords(project)).isEmpty();
    }
}
