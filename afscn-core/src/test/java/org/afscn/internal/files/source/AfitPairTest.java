package org.afscn.internal.files.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.afscn.library.Scheduler;
import org.afscn.model.Alternative;
import org.afscn.model.Altitude;
import org.afscn.model.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AfitPairTest {
    private static final String LOW = "   1 INDI-A    3   12    9 20 1.5\n   1 INDI-B    3   12    9 20 1.5\n";
    private static final String HIGH =
            "   1 WEST-B    0   90   30 15 2.0\n   3 WEST-A    5   50    0 15 3.0\n   1 WEST-A    0   80   30 15 2.0\n";
    private static final List<Request> REQUESTS = List.of(
            new Request("L1", 20, Altitude.LOW, List.of(new Alternative("INDI-A", 3, 12, 9))),
            new Request(
                    "H1",
                    15,
                    Altitude.HIGH,
                    List.of(new Alternative("WEST-B", 0, 90, 30), new Alternative("WEST-A", 0, 80, 30))),
            new Request("H3", 15, Altitude.HIGH, List.of(new Alternative("WEST-A", 5, 50, 0))));

    @TempDir
    Path folder;

    private Path pair(String low) throws IOException {
        Files.writeString(folder.resolve("REQUP1.DAT"), HIGH);
        return Files.writeString(folder.resolve("reqlf1.dat"), low);
    }

    @Test
    void eitherFileGivesTheDayWithoutObsoleteAntennas() throws IOException {
        assertThat(Scheduler.read(pair(LOW)).requests()).isEqualTo(REQUESTS);
        assertThat(Scheduler.read(folder.resolve("REQUP1.DAT")).requests()).isEqualTo(REQUESTS);
    }

    static Stream<String> spellings() {
        return Stream.of(
                "\uFEFFDay 1\r\n\r\n" + LOW.replace("\n", "\r\n\r\n"),
                LOW.replaceAll(" +", "\t"),
                LOW.replaceAll("(?<=\\w) +", ";").replace('.', ','),
                LOW.replaceAll("(?<=\\w) +", ", "),
                LOW.replace(" 1.5", ""));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aResavedFileGivesTheSameDay(String low) throws IOException {
        assertThat(Scheduler.read(pair(low)).requests()).isEqualTo(REQUESTS);
    }

    @ParameterizedTest
    @CsvSource({
        "1 INDI-A 3 12, 'line 1: expected'",
        "x INDI-A 3 12 9 20, 'line 1: expected'",
        "1 INDI-A 3 2 9 20, 'line 1: end'",
        "Title, there are no requests"
    })
    void aDamagedFileIsNotTakenForATitle(String low, String cause) {
        assertThatThrownBy(() -> Scheduler.read(pair(low)))
                .hasMessageContaining("reqlf1.dat")
                .hasMessageContaining(cause);
    }

    @Test
    void aMissingHalfIsNamed() throws IOException {
        Path low = Files.writeString(folder.resolve("reqlf2.dat"), LOW);

        assertThatThrownBy(() -> Scheduler.read(low)).hasMessageContaining("requp2.dat is not beside this one");
    }
}
