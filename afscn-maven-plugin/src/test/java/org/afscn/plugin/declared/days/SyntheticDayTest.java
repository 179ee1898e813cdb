package org.afscn.plugin.declared.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.afscn.InputException;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.internal.paper.generator.StandIn;
import org.afscn.library.Scheduler;
import org.afscn.plugin.declared.days.SyntheticDay.Options;
import org.afscn.plugin.support.console.RecordingConsole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyntheticDayTest {
    private final RecordingConsole console = new RecordingConsole();

    @TempDir
    Path folder;

    @Test
    void writesAFileThatReadsBackAsTheSameDay() throws IOException {
        sized(60, 3).save(folder.resolve("new (1)"), false, console);

        assertThat(Scheduler.read(folder.resolve("new (1)/day-60-seed3.csv")))
                .isEqualTo(DayGenerator.generate(Recipe.of(60, 3)));
    }

    @Test
    void everyOptionReachesTheRecipeAndTheName() {
        assertThat(SyntheticDay.of(new Options(null, 100, 5L, 30, 7, 90)))
                .isEqualTo(new SyntheticDay(
                        "day-100-seed5-low30-antennas7-coordination90",
                        DayGenerator.generate(new Recipe(30, 70, 7, 90, 5))));
        assertThat(SyntheticDay.of(new Options(null, null, null, null, null, null))
                        .day())
                .isEqualTo(DayGenerator.generate(Recipe.of(440, 1)));
    }

    @Test
    void aStandInIsChosenByNameAndCannotBeAltered() {
        assertThat(SyntheticDay.of(new Options("sr1", null, null, null, null, null)))
                .isEqualTo(new SyntheticDay("SR1", StandIn.SR1.generate()));
        assertThatThrownBy(() -> SyntheticDay.of(new Options("R1", null, null, null, null, null)))
                .hasMessageContaining("Did you mean 'SR1'?");
        assertThatThrownBy(() -> SyntheticDay.of(new Options("SR1", null, 2L, null, null, null)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("afscn.seed");
    }

    @Test
    void replacesADifferentFileOnlyWhenToldTo() throws IOException {
        Path file = folder.resolve("day.csv");
        sized(20, 1).save(file, false, console);
        sized(20, 1).save(file, false, console);

        assertThatThrownBy(() -> sized(20, 2).save(file, false, console))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("day.csv", "afscn.overwrite");
        assertThat(Scheduler.read(file)).isEqualTo(DayGenerator.generate(Recipe.of(20, 1)));

        sized(20, 2).save(file, true, console);
        assertThat(Scheduler.read(file)).isEqualTo(DayGenerator.generate(Recipe.of(20, 2)));
    }

    @Test
    void neverReplacesAFileOfAnotherKind() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");

        assertThatThrownBy(() -> sized(20, 1).save(notes, true, console)).hasMessageContaining("must be a folder");
        assertThat(notes).hasContent("mine");
    }

    private static SyntheticDay sized(int requests, long seed) {
        return SyntheticDay.of(new Options(null, requests, seed, null, null, null));
    }
}
