package org.afscn.internal.files.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afscn.InputException;
import org.afscn.library.Scheduler;
import org.afscn.model.Alternative;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Request;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DayCsvTest {
    private static final String HEADER = "request,antenna,start,end,duration,turnaround,altitude\n";
    private static final String CLEAN =
            HEADER + "p,A,100,114,14,20,low\np,B,100,114,14,20,low\nq,B,-5,1300,45,15,high\n";
    private static final Day DAY = new Day(List.of(
            new Request(
                    "p",
                    20,
                    Altitude.LOW,
                    List.of(new Alternative("A", 100, 114, 14), new Alternative("B", 100, 114, 14))),
            new Request("q", 15, Altitude.HIGH, List.of(new Alternative("B", -5, 1300, 45)))));

    @TempDir
    Path folder;

    private Day read(String text) throws IOException {
        return Scheduler.read(Files.writeString(folder.resolve("day.csv"), text));
    }

    static Stream<String> spellings() {
        return Stream.of(
                CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(",", " , "),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                "sep=;\n" + CLEAN.replace(',', ';').replace(";14;", ";14,0;"),
                "Passes, week 10\n,,,\n" + CLEAN.replace("\n", "\n\n,,,,,,\n"),
                CLEAN.replace(",14,20,", ",0:14:00,PT20M,"),
                CLEAN.replace(",100,", ",99.99999999999999,"),
                """
                Note,ALTITUDE,Turn-around,Duration (min),End,Start,Antenna,Request
                "first, if possible",LOW,20,14,114,100,A,p
                ,High,15,45,1300,-5,B,q
                ,low,20,14,114,100,B,p""");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameDay(String text) throws IOException {
        assertThat(read(text).requests()).isEqualTo(DAY.requests());
    }

    @Test
    void writesWhatItReads() {
        assertThat(DayCsv.of(DAY)).isEqualTo(CLEAN);
    }

    @Test
    void withoutADurationEachWindowIsTakenWhole() throws IOException {
        Day day = read("request,antenna,start,end\np,A,0,10\np,B,5,18\n");

        assertThat(day.requests().get(0).alternatives())
                .extracting(Alternative::duration)
                .containsExactly(10, 13);
        assertThat(read(DayCsv.of(day))).isEqualTo(day);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            r,A,03/04/2026 10:00,03/04/2026 11:00 | start '03/04/2026 10:00' is ambiguous
            r,A,20,10                             | end '10' is before the start '20'
            p,C,100,130,15,20,low                 | p has two durations: 15 here and 14 on line 2
            p,C,100,130,,20,low                   | p has two durations: none here and 14 on line 2
            p,C,100,130,14,5,low                  | p has two turnarounds
            p,C,100,130,14,20,high                | p has two altitudes
            r,a,0,10                              | antenna 'a' differs only in case from 'A'
            r,A,0,10,-1                           | duration '-1' is negative
            r,A,0,10,1:30                         | duration '1:30' is ambiguous
            r,A,0,10,5 mon                        | duration '5 mon' is not a length of time
            r,A,0,10,5,0,leo                      | unknown altitude 'leo'
            r,A,0,10,5,5,0,low                    | the row has 8 cells, but the header has 7
            r,A,0                                 | the cell 'end' is empty
            "r,A,0,10                             | a quotation mark is not closed
            r,A,14:05,14:20                       | start '14:05' has no date
            r,A,2026-03-07,2026-03-08             | start '2026-03-07' has no time of day
            r,A,2026-02-30 10:00,0                | start '2026-02-30 10:00' is no real date
            r,A,2026-03-07 10:00,0                | start '2026-03-07 10:00' is a timestamp without a zone, but line 2 has a number
            r,A,0,1e30                            | end '1e30' is beyond the limit
            r,A,0,600000                          | with this row the windows span more than the limit of 366 days
            """)
    void aBadRowIsNamedWithItsLineAndCause(String row, String cause) {
        assertThatThrownBy(() -> read(CLEAN + row))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("day.csv, line 5: " + cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            request,antenna,first,end          | r,A,0,1               | line 1: the header has no column 'start'
            request,antenna,start,end,Start    | r,A,0,1,0             | line 1: the header has two columns called 'start'
            request,antenna,start,end,durtion  | r,A,0,9,1             | line 1: the column 'durtion' looks like 'duration'
            request,antenna,start,end,duration (wk) | r,A,0,9,1        | line 1: the unit of 'duration (wk)' is unknown
            request,antenna,start,end          | ,,,                   | line 1: there are no requests
            request,antenna,start,end          | r,A,46088.58,46088.59 | line 2: start '46088.58' looks like a spreadsheet's count of days
            """)
    void aTableThatWouldBeMisreadIsRefused(String header, String row, String cause) {
        assertThatThrownBy(() -> read(header + "\n" + row)).hasMessageContaining(cause);
    }

    @Test
    @Tag("slow")
    void refusesTooManyAntennasAndRequests() {
        assertThatThrownBy(() -> read(HEADER + rows(5_001, i -> "r,A" + i + ",0,1\n")))
                .hasMessageContaining("limit of 5000 antennas");
        assertThatThrownBy(() -> read(HEADER + rows(100_001, i -> i + ",A,0,1\n")))
                .hasMessageContaining("limit of 100000 requests");
        assertThatThrownBy(() -> read("aos,los\n" + "0,1\n".repeat(100_001)))
                .hasMessageContaining("limit of 100000 requests");
    }

    @Test
    @Tag("slow")
    void theLimitsHoldForReportsAndJson() {
        assertThatThrownBy(() -> read("Target: T\nObserver: " + "A".repeat(100_001)))
                .hasMessageContaining("limit of 100000 characters");
        assertThatThrownBy(() -> read("[" + "{},".repeat(200_000) + "{}]"))
                .hasMessageContaining("limit of 200000 objects");
        assertThatThrownBy(() -> read("[{" + rows(201, i -> "\"f" + i + "\": 1,") + "\"end\": 1}]"))
                .hasMessageContaining("limit of 200 fields");
        assertThatThrownBy(() -> read("[{\"a\": " + "[".repeat(5_000))).hasMessageContaining("nesting depth");
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining());
    }
}
