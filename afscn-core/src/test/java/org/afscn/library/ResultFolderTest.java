package org.afscn.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.afscn.problem.Objective;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFolderTest {
    private static final String DATED = "request,antenna,start,end\np,A,2027-05-02T08:00Z,2027-05-02T08:10Z\n";

    private Desk desk;

    @BeforeEach
    void enter(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        Files.createDirectories(desk.output());
    }

    @ParameterizedTest
    @ValueSource(strings = {"schedule.csv", "schedule.ics", "result.json", "certificate.txt"})
    void refusesBeforeTheSearchToOverwriteAFileOfTheUsers(String name) throws IOException {
        Path own = Files.writeString(desk.output().resolve(name), "mine");
        SolveJob job = desk.job(desk.day(DATED), Objective.CONFLICTS).cancelWhen(() -> {
            throw new AssertionError("The search has begun");
        });

        assertThatThrownBy(job::run).hasMessageContainingAll(name, "not part of an earlier one");
        assertThat(own).hasContent("mine");
    }

    @Test
    void neverOverwritesItsInputEvenIfThatIsAnEarlierSchedule() throws IOException {
        desk.solve(desk.day(DATED), Objective.CONFLICTS);
        Input roundabout = Input.of(desk.output().resolve(".").resolve("schedule.csv"));

        assertThatThrownBy(() -> desk.solve(roundabout, Objective.CONFLICTS))
                .hasMessageContaining("would overwrite this input");
    }

    @Test
    void leavesNothingOfAnEarlierResultAndAllElse() throws IOException {
        desk.solve(desk.day(DATED), Objective.CONFLICTS);
        desk.edit("schedule.csv", ",", ";");
        Files.writeString(desk.output().resolve("index.html"), "<p>Result of afscn:solve</p>");
        Files.writeString(desk.output().resolve("notes.txt"), "mine");

        desk.solve(desk.day(Desk.DAY), Objective.CONFLICTS);

        assertThat(desk.output().toFile().list())
                .containsExactlyInAnyOrder("schedule.csv", "certificate.txt", "result.json", "notes.txt");
    }

    @Test
    void aPageOrCalendarOfTheUsersThatIsNotInTheWayStays() throws IOException {
        Files.writeString(desk.output().resolve("index.html"), "mine");
        Files.writeString(desk.output().resolve("schedule.ics"), "mine");

        desk.solve(desk.day(Desk.DAY), Objective.CONFLICTS);

        assertThat(desk.read("index.html") + desk.read("schedule.ics")).isEqualTo("minemine");
    }

    @Test
    void aBadDayLeavesTheEarlierResultWhole() throws IOException {
        desk.solve(desk.day(Desk.DAY), Objective.CONFLICTS);
        String earlier = desk.read("result.json");

        assertThatThrownBy(() -> desk.solve(desk.day("nonsense"), Objective.CONFLICTS))
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(desk.read("result.json")).isEqualTo(earlier);
    }
}
