package org.afscn.plugin.judging.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.afscn.internal.files.day.DayCsv;
import org.afscn.internal.paper.generator.StandIn;
import org.afscn.internal.support.AtomicFiles;
import org.afscn.model.Day;
import org.afscn.plugin.declared.study.Profile;
import org.afscn.plugin.publishing.output.Summary;
import org.afscn.plugin.support.console.RecordingConsole;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a build says and runs when it has no real days. */
class FirstBuildTest {
    private static final String STUDY = "objectives: conflicts\nruns: 4\nevaluations: 5\nalgorithms: rls\n";
    private static final String PROFILES = "profiles: {quick: {runs: 1}, preview: {runs: 2}, standard: {runs: 3}}\n";

    @TempDir
    Path folder;

    private Project unnamed(String study, String... only) throws IOException {
        Project project = new Project(folder).write("studies/s.yaml", STUDY + study);
        project.selection = new Selection(Profile.STANDARD, List.of(only), List.of(), 1, false, false);
        return project;
    }

    private static Profile profile(Project project) throws IOException {
        return project.suite().findings().selection().profile();
    }

    @Test
    @Tag("slow")
    void theFirstLinesAndTheSummarySayWhatIsAbsentAndWhatRuns() throws Exception {
        Project project = unnamed("days: A2\n" + PROFILES);

        Findings findings = project.verify();

        List<String> lines = project.console.infos();
        assertThat(lines.get(0)).contains("real days A2 are absent", "reproduce nothing");
        assertThat(lines.get(1)).contains("mvn verify -Dafscn.download");
        assertThat(lines.get(2)).contains("preview", "-Dafscn.profile=standard");
        assertThat(lines.get(3)).startsWith("3 runs");
        assertThat(findings.violations()).isEmpty();
        RecordingConsole summary = new RecordingConsole();
        new Summary(findings).log(summary, summary::warn);
        assertThat(summary.infos()).contains("Profile preview, seed 1").containsAll(lines.subList(0, 3));
    }

    @Test
    void aBuildOnItsOwnDaysIsToldNothingOfThePapers() throws Exception {
        Project project = unnamed("days: tiny\n");

        project.run();

        assertThat(project.console.infos().get(0)).startsWith("5 runs");
    }

    @Test
    void aNamedProfileRunsInFull() throws Exception {
        Project project = new Project(folder).write("studies/s.yaml", STUDY + "days: tiny\n" + PROFILES);

        assertThat(project.run()).as("three runs and the proof").isEqualTo(4);
    }

    @Test
    void aStudyWithoutAPreviewOfItsOwnRunsAsInTheQuickProfile() throws Exception {
        Project project = unnamed("days: tiny\n" + PROFILES)
                .write("studies/t.yaml", STUDY + "days: tiny\nprofiles: {quick: skip}");

        assertThat(project.run()).as("two runs and the proof").isEqualTo(3);
    }

    @Test
    void theDefaultIsStandardForNamedStudiesOrWithoutAPreviewOrWithARealDay() throws Exception {
        assertThat(profile(unnamed("days: tiny\n" + PROFILES, "s"))).isEqualTo(Profile.STANDARD);
        assertThat(profile(unnamed("days: tiny\nprofiles: {quick: skip}"))).isEqualTo(Profile.STANDARD);

        Day day = StandIn.SR1.generate();
        AtomicFiles.write(
                folder.resolve("data/R1.csv"),
                DayCsv.of(day).replace(day.antennas().iterator().next(), "dish"));
        assertThat(profile(unnamed("days: tiny\n" + PROFILES))).isEqualTo(Profile.STANDARD);
    }
}
