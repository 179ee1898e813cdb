package org.afscn.plugin.judging.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.afscn.internal.files.day.DayCsv;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.plugin.declared.study.Profile;
import org.afscn.plugin.publishing.output.ResultFiles;
import org.afscn.plugin.running.store.Shard;
import org.afscn.plugin.running.store.TaskFailure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunStoreTest {
    private static final String STUDY =
            "days: day\nobjectives: overlaps\nruns: 6\nevaluations: 100\nalgorithms: [rls, genitor]\n";
    private static final int TASKS = 2 * 6 + 1;

    @TempDir
    Path folder;

    private Project project(String name) throws IOException {
        return new Project(folder.resolve(name))
                .write("days/day.csv", DayCsv.of(DayGenerator.generate(Recipe.of(60, 1))))
                .write("studies/s.yaml", STUDY)
                .write(
                        "published/s.csv",
                        "day,objective,algorithm,statistic,value\nday,overlaps,rls,mean,1234.5\nday,overlaps,genitor,mean,9\n");
    }

    /** Returns the verdicts and every run's seed and value. */
    private static String results(Project project) throws IOException {
        Findings findings = project.suite().findings();
        assertThat(findings.studies().get(0).observations())
                .allMatch(observation -> observation.problem().isEmpty());
        return ResultFiles.verdicts(findings.cells())
                + findings.studies().get(0).observations().stream()
                        .flatMap(observation -> observation.runs().stream())
                        .map(run -> run.seed() + "=" + run.value())
                        .toList();
    }

    private String whole() throws Exception {
        Project project = project("whole");
        project.suite().run(Shard.ALL, 1);
        return results(project);
    }

    @Test
    void resultsDependOnNeitherThreadsNorLocaleNorOtherStudies() throws Exception {
        String expected = whole();
        Locale locale = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            Project other = project("other").write("studies/t.yaml", STUDY.replace("rls, genitor", "swo, genitor"));

            assertThat(other.suite().run(Shard.ALL, 4))
                    .as("Genitor's runs are shared")
                    .isEqualTo(TASKS + 6);
            assertThat(results(other)).isEqualTo(expected);
        } finally {
            Locale.setDefault(locale);
        }
    }

    @Test
    void onlyWhatChangedIsComputedAgain() throws Exception {
        Project project = project("p").algorithm("evaluator.walkFrom(Permutations.byFlexibility(evaluator.day()));");
        project.write("studies/s.yaml", STUDY.replace("rls, ", "rls, mine, "));
        assertThat(project.run()).isEqualTo(TASKS + 6);
        assertThat(project.run()).isZero();

        project.write(
                "studies/s.yaml",
                STUDY.replace("rls, genitor", "rls, mine, {algorithm: genitor, parameters: {bias: 1.50}}"));
        assertThat(project.run()).as("a default spelled out").isZero();
        assertThat(project.algorithm("evaluator.evaluate(Permutations.byFlexibility(evaluator.day()));")
                        .run())
                .isEqualTo(6);
        project.selection = new Selection(Profile.STANDARD, List.of(), List.of(), 2, false);
        assertThat(project.run()).isEqualTo(TASKS + 6);
    }

    @Test
    void damagedAndForeignRecordsAreComputedAgainWithAWarning() throws Exception {
        Project project = project("p");
        project.run();
        List<Path> records = project.records();
        Files.writeString(records.get(0), Files.readString(records.get(0)).substring(0, 150));
        Files.writeString(records.get(1), Files.readString(records.get(1)).replace("afscn-run,1", "afscn-run,2"));
        Files.writeString(records.get(2), Files.readString(records.get(2)).replace("\"micros\":", "\"micros\":1"));
        Files.copy(records.get(5), records.get(3), StandardCopyOption.REPLACE_EXISTING);
        Files.write(records.get(4), new byte[0]);

        assertThat(project.run()).isEqualTo(5);
        assertThat(project.console.warnings()).hasSize(5).allMatch(line -> line.contains("must be recomputed"));
        assertThat(results(project)).isEqualTo(whole());
    }

    @Test
    void threeMergedShardsEqualOneRun() throws Exception {
        Project merged = project("merged");
        List<Integer> sizes = new ArrayList<>();
        for (int number = 1; number <= 3; number++) {
            Project shard = project("shard" + number);
            sizes.add(shard.suite().run(Shard.parse(number + "/3"), 1));
            for (Path record : shard.records()) {
                Path copy = merged.store().resolve(shard.store().relativize(record));
                Files.createDirectories(copy.getParent());
                Files.copy(record, copy);
            }
        }

        assertThat(sizes)
                .as("the proof weighs most, and the rest are split evenly")
                .containsExactly(1, 6, 6);
        assertThat(results(merged)).isEqualTo(whole());
        assertThatThrownBy(() -> Shard.parse("0/3")).hasMessageContaining("from 1 to n");
    }

    @Test
    void twoBuildsCanShareAStore() throws Exception {
        Project project = project("p");
        Suite first = project.suite();
        Suite second = project.suite();
        ExecutorService pool = Executors.newFixedThreadPool(2);
        List<Callable<Integer>> builds = List.of(() -> first.run(Shard.ALL, 2), () -> second.run(Shard.ALL, 2));
        for (Future<Integer> build : pool.invokeAll(builds)) {
            build.get();
        }
        pool.shutdown();

        assertThat(project.console.warnings()).isEmpty();
        assertThat(project.records()).hasSize(TASKS);
        assertThat(results(project)).isEqualTo(whole());
    }

    @Test
    void anAlgorithmThatThrowsIsNamedAndTheFinishedRunsAreKept() throws Exception {
        Project project = project("p").algorithm("throw new IllegalStateException(\"oops\");");
        project.write("studies/s.yaml", STUDY.replace("genitor", "genitor, {algorithm: mine, evaluations: 1}"));

        assertThatThrownBy(project::run)
                .isInstanceOf(TaskFailure.class)
                .hasMessageContainingAll("oops", "Mine.java:5", "mine evaluations=1 on day overlaps");
        assertThat(project.records()).hasSize(TASKS);
    }

    @Test
    void anAlgorithmThatExitsIsNamedAndLeavesNoRecord() throws Exception {
        Project project = project("p").algorithm("System.exit(0);");
        project.write("studies/s.yaml", STUDY.replace("genitor", "genitor, {algorithm: mine, evaluations: 1}"));

        assertThatThrownBy(project::run)
                .isInstanceOf(TaskFailure.class)
                .hasMessageStartingWith("This run called System.exit(0) at Mine.java:5: mine evaluations=1 on day");
        assertThat(project.records()).hasSize(TASKS);
    }

    @Test
    void aStoreThatCannotBeWrittenGivesAClearError() throws Exception {
        Project project = project("p");
        Files.writeString(project.store(), "in the way");

        assertThatThrownBy(project::run)
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("Cannot write to the run store", "finished runs are kept", "out of the way");
    }
}
