package org.afscn.plugin.goals.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.afscn.model.Objective;
import org.afscn.plugin.publishing.site.Pages;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolvedPageTest {
    private static final String HEADER = "request,antenna,start,end,duration,turnaround\n";

    @TempDir
    Path folder;

    @Test
    void thePageExplainsInTheUsersTimesAndStandsAlone() throws IOException {
        Workspace workspace = new Workspace(folder);
        Path day = workspace.write("day.csv", HEADER + """
                <script>,A,2026-03-07 14:05:30,2026-03-07 14:19:00,,10
                <script>2,A,2026-03-07 14:12:00,2026-03-07 14:25:00,,10
                """);
        Path down = workspace.write("down.csv", "antenna,start,end\nA,2026-03-07 13:00,2026-03-07 13:58\n");

        Document page = page(workspace, new DayInput(day, Optional.of(down)), Objective.CONFLICTS);

        assertThat(page.selectFirst("h2").text()).isEqualTo("1 conflict ✓ proven optimal");
        assertThat(page.select(".losers div").text())
                .startsWith("<script> bumped")
                .contains("a downtime on A");
        assertThat(page.select(".gantt title").eachText())
                .contains("<script>2: 2026-03-07 14:12:00 to 2026-03-07 14:25:00");
        assertThat(page.select(".gantt .x-axis text").eachText()).contains("14:00", "14:10");
        assertThat(page.select(".gantt .down")).hasSize(1);
    }

    @Test
    void weeksOnHundredsOfAntennasGetASheetForEachDayInUse() throws IOException {
        StringBuilder csv = new StringBuilder(HEADER);
        for (int i = 0; i < 2100; i++) {
            String start = LocalDate.of(2026, 3, 1).plusDays(i % 21) + "T" + (10 + i % 11);
            csv.append("r" + i + ",ant" + i % 200 + "," + start + ":00Z," + start + ":30Z,20,5\n");
        }
        csv.append("late,ant0,2027-03-01T10:00Z,2027-03-01T10:30Z,20,5\n");
        Workspace workspace = new Workspace(folder);

        Document page = page(workspace, workspace.day(csv.toString()), Objective.OVERLAPS);

        assertThat(page.select("details .gantt")).hasSize(22);
        assertThat(page.select(".gantt .low, .gantt .high")).hasSize(2101);
        assertThat(page.select("summary").eachText()).contains("2026-03-02: 100 contacts", "2027-03-01: 1 contact");
        assertThat(workspace.read("index.html")).hasSizeLessThan(2_000_000);
    }

    private static Document page(Workspace workspace, DayInput input, Objective objective) throws IOException {
        workspace.solve(input, objective);
        Pages pages = Pages.in(workspace.output);
        pages.assertSelfContained();
        return pages.page("index.html");
    }
}
