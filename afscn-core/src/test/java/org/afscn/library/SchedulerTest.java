package org.afscn.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;
import org.afscn.search.Budget;
import org.afscn.search.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchedulerTest {
    @Test
    void schedulesAFileThroughThePublicApiAlone(@TempDir Path folder) throws IOException {
        Day day = Scheduler.read(
                Files.writeString(folder.resolve("day.csv"), "request,antenna,start,end\na,dish,0,10\nb,dish,6,16\n"));

        Schedule schedule = Scheduler.run(
                Scheduler.algorithm("priced"), Settings.DEFAULTS, day, Objective.OVERLAPS, Budget.ofEvaluations(10), 1);

        assertThat(Scheduler.value(day, Objective.OVERLAPS, schedule)).isEqualTo(4);
        assertThatThrownBy(() -> Scheduler.value(day, Objective.CONFLICTS, schedule))
                .hasMessageMatching("b on dish .* overlaps a on dish.*");
        assertThatThrownBy(() -> Scheduler.read(folder.resolve("absent.csv")))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
