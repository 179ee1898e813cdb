package org.afscn.plugin.declared.days;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afscn.InputException;
import org.afscn.internal.files.day.DayCsv;
import org.afscn.internal.paper.generator.StandIn;
import org.afscn.internal.support.AtomicFiles;
import org.afscn.model.Request;
import org.afscn.plugin.support.console.RecordingConsole;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DayLibraryTest {
    private static final String LOW = "1 WEST-A 10 25 15 20 1.0\n2 WEST-A 90 105 15 20 2.0\n";
    private static final String HIGH = "1 EAST-A 0 50 35 15 3.0\n";
    private static final List<PublicDay> MADE_UP = List.of(new PublicDay(
            "A1",
            new PublicFile("reqlf12.dat", DigestUtils.sha256Hex(LOW)),
            new PublicFile("requp12.dat", DigestUtils.sha256Hex(HIGH))));
    private static final String HEADER = "request,antenna,start,end,duration,turnaround,altitude\n";
    private static final String OWN = HEADER + "pass,NORTH,0,10,10,5,low\n";

    private final RecordingConsole console = new RecordingConsole();

    @TempDir
    Path folder;

    @Test
    void withoutDataEveryPaperDayIsItsStandIn() {
        DayLibrary library = new DayLibrary(List.of(folder.resolve("absent")), console);

        assertThat(library.names())
                .hasSize(54)
                .startsWith("A1")
                .containsSequence("R5", "SA1")
                .containsSequence("W50_2018");
        assertThat(library.missingPublicDays()).containsExactly("A1", "A2", "A3", "A4", "A5", "A6", "A7");
        assertThat(library.get("R2"))
                .isSameAs(library.get("SR2"))
                .extracting(NamedDay::name, NamedDay::origin, NamedDay::slot)
                .containsExactly("SR2", Origin.STAND_IN, "R2");
        assertThat(console.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void recognisesAfitFilesWhateverTheirLineEnds(String end) throws IOException {
        write("reqlf12.dat", LOW.replace("\n", end));
        write("requp12.dat", HIGH.strip());
        DayLibrary library = library();

        NamedDay day = library.get("A1");
        assertThat(day.origin()).isEqualTo(Origin.REAL);
        assertThat(day.day().requests()).extracting(Request::name).containsExactly("L1", "L2", "H1");
        assertThat(day.source()).doesNotContain(folder.toString());
        assertThat(library.get("SA1").origin()).isEqualTo(Origin.STAND_IN);
        assertThat(library.missingPublicDays()).isEmpty();
        assertThat(console.warnings()).isEmpty();
    }

    @Test
    void recognisesAfitFilesUnderOtherNamesAndInAnUnpackedArchive() throws IOException {
        write("renamed.DAT", LOW);
        write("AFIT/BenchMarks/requp12.dat", HIGH);

        assertThat(library().get("A1").origin()).isEqualTo(Origin.REAL);
    }

    @Test
    void aFileWithTheWrongChecksumIsNeverThePapersDay() throws IOException {
        Path edited = write("reqlf12.dat", LOW.replace("90", "89"));
        write("requp12.dat", HIGH);
        DayLibrary library = library();

        assertThat(library.get("A1").name()).isEqualTo("SA1");
        assertThat(library.missingPublicDays()).containsExactly("A1");
        assertThat(console.warnings()).hasSize(2);
        assertThat(console.warnings().get(0)).contains(edited.toString(), "wrong checksum");
        assertThat(console.warnings().get(1)).contains("also needs reqlf12.dat");
    }

    @ParameterizedTest
    @ValueSource(strings = {"R5.csv", "r5.CSV"})
    void acceptsAnRDayWithTheCountsOfTable1(String file) throws IOException {
        write(file, dayOf(178, 241));
        DayLibrary library = library();

        assertThat(library.get("R5"))
                .extracting(NamedDay::name, NamedDay::origin)
                .containsExactly("R5", Origin.REAL);
        assertThat(library.names()).hasSize(54);
    }

    @Test
    void refusesAnRDayWithOtherCounts() throws IOException {
        write("R5.csv", dayOf(179, 240));

        assertThat(library().get("R5").name()).isEqualTo("SR5");
        assertThat(console.warnings())
                .singleElement()
                .asString()
                .contains("R5.csv", "179 low and 240 high", "178 and 241");
    }

    @Test
    void refusesAStandInSavedAsAnRDayEvenIfEdited() throws IOException {
        write("R1.csv", DayCsv.of(StandIn.SR1.generate()));
        write("R2.csv", DayCsv.of(StandIn.SR2.generate()).replace("\nL", "\npass-"));
        DayLibrary library = library();

        assertThat(library.get("R1").origin()).isEqualTo(Origin.STAND_IN);
        assertThat(library.get("R2").origin()).isEqualTo(Origin.STAND_IN);
        assertThat(console.warnings()).hasSize(2).allMatch(warning -> warning.contains("a generated day"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A1", "SA1"})
    void aCsvFileCannotTakeAReservedName(String name) throws IOException {
        write(name + ".csv", OWN);

        assertThat(library().get(name).day()).isEqualTo(StandIn.SA1.generate());
        assertThat(console.warnings()).singleElement().asString().contains(name + ".csv is ignored");
    }

    @Test
    void readsAnOwnDayOnlyWhenAskedFor() throws IOException {
        write("monday.csv", OWN);
        write("budget.csv", "not,a,day\n");
        write("._monday.csv", "left by a file manager");
        DayLibrary library = library();

        assertThat(library.names()).endsWith("drawn-25", "budget", "monday");
        assertThat(library.get("monday"))
                .extracting(NamedDay::origin, NamedDay::slot, NamedDay::source)
                .containsExactly(Origin.OWN, "monday", "monday.csv in a data folder");
        assertThatThrownBy(() -> library.get("budget"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("budget.csv");
        assertThatThrownBy(() -> library.get("munday")).hasMessageContaining("Did you mean 'monday'?");
    }

    @Test
    void addedDaysComeAfterTheFolders() throws IOException {
        write("monday.csv", OWN);
        DayLibrary library = library();

        library.add("monday", "days/monday.csv in a jar", dayOf(2, 2).getBytes(UTF_8));
        library.add("tuesday", "days/tuesday.csv in a jar", dayOf(2, 2).getBytes(UTF_8));

        assertThat(library.get("monday").day().size()).isEqualTo(1);
        assertThat(library.get("tuesday").day().size()).isEqualTo(4);
        assertThat(console.warnings()).singleElement().asString().startsWith("days/monday.csv in a jar is ignored");
    }

    @Test
    void findsTheRealDays() {
        Path real = Path.of("../../shared/afit");
        assumeTrue(Files.isDirectory(real), "The AFIT files are not beside the checkout");
        DayLibrary library = new DayLibrary(List.of(real), console);

        assertThat(PublicDay.ALL)
                .extracting(day -> library.get(day.name()))
                .allMatch(day ->
                        day.origin() == Origin.REAL && day.day().antennas().size() == 16)
                .extracting(day -> day.day().size())
                .containsExactly(322, 302, 310, 318, 305, 299, 297);
    }

    private DayLibrary library() {
        return new DayLibrary(List.of(folder), MADE_UP, SatNetWeeks.FILES, console);
    }

    private Path write(String name, String text) throws IOException {
        AtomicFiles.write(folder.resolve(name), text);
        return folder.resolve(name);
    }

    private static String dayOf(int low, int high) {
        return IntStream.range(0, low + high)
                .mapToObj(i -> "r" + i + ",NORTH,0,10,10,5," + (i < low ? "low" : "high") + "\n")
                .collect(Collectors.joining("", HEADER, ""));
    }
}
