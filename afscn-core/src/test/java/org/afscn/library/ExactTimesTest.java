package org.afscn.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Values and proofs hold in the user's own times, however fine those are. */
class ExactTimesTest {
    private static final Instant NOON = Instant.parse("2027-05-02T12:00:00Z");

    private Desk desk;

    @BeforeEach
    void enter(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"priced", "rls"})
    void passesThatTouchToTheMillisecondBothFit(String algorithm) throws IOException {
        Input day = desk.day("""
                request,antenna,start,end
                across,CAPE,2027-05-02 08:04:00.010,2027-05-02 08:12:00.020
                first,CAPE,2027-05-02 08:00:00.125,2027-05-02 08:09:41.333
                second,CAPE,2027-05-02 08:09:41.333,2027-05-02 08:19:00.875
                """);

        Result result = desk.solve(desk.job(day, Objective.CONFLICTS).algorithm(Scheduler.algorithm(algorithm)));

        assertThat(result).hasToString("1 conflict, proven optimal.");
        assertThat(Desk.bumped(result)).containsExactly("across");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 60})
    void aWindowOffTheSecondIsFilledToItsEndsOnAnyGrid(int grid) throws IOException {
        String window = ",CAPE,2027-05-02 21:00:00.75,2027-05-02 21:24:00.75,8\n";
        SolveJob job = desk.job(
                desk.day("request,antenna,start,end,duration\np" + window + "q" + window + "r" + window),
                Objective.CONFLICTS);

        assertThat(desk.solve(grid > 0 ? job.grid(grid) : job)).hasToString("0 conflicts, proven optimal.");
        assertThat(desk.json().at("/grid/exact").booleanValue()).isFalse();
        assertThat(desk.json().has("note")).isFalse();
    }

    @Test
    void aDayWithoutConflictsIsProvenAtOnce() throws IOException {
        String rows = IntStream.range(0, 120)
                .mapToObj(i -> "p" + i + ",CAPE," + NOON.plusMillis(487_313L * i) + ","
                        + NOON.plusMillis(487_313L * (i + 1)) + "\n")
                .collect(Collectors.joining());

        Result result = desk.solve(desk.job(desk.day("request,antenna,start,end\n" + rows), Objective.CONFLICTS)
                .evaluations(1_000_000));

        assertThat(result).hasToString("0 conflicts, proven optimal.");
        assertThat(result.evaluations()).isLessThan(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"conflicts", "overlaps"})
    void aDayThatStartsASecondLaterHasTheSameOptimum(String name) throws IOException {
        Result onTheMinute = crowdedDay(NOON, Objective.named(name));

        assertThat(onTheMinute.optimal()).isTrue();
        assertThat(onTheMinute.value()).isPositive();
        assertThat(crowdedDay(NOON.plusSeconds(1), Objective.named(name))).hasToString(onTheMinute.toString());
    }

    private static Result crowdedDay(Instant origin, Objective objective) throws IOException {
        Problem.Builder day = Problem.builder();
        for (int i = 0; i < 16; i++) {
            Instant start = origin.plus(Duration.ofMinutes(i * 37 % 100));
            day.request(Request.named("r" + i)
                    .duration(Duration.ofMinutes(12))
                    .turnaround(Duration.ofMinutes(3))
                    .window(Window.on("A" + i % 2, start, start.plus(Duration.ofMinutes(12 + i % 4 * 3))))
                    .build());
        }
        return SolveJob.of(day.build())
                .objective(objective)
                .evaluations(200_000)
                .threads(1)
                .run();
    }

    @Test
    void theMinuteViewKeepsTheOriginOfPlainNumbers() throws IOException {
        Path file = desk.write("day.csv", "request,antenna,start,end\np,A,5000,5010\nq,A,5020,5031.25\n");

        assertThat(Scheduler.read(file).requests().get(0).alternatives().get(0).start())
                .isEqualTo(5000);
    }

    @Test
    void aReasonGivesADowntimeAsItWasWritten() throws IOException {
        Input day = desk.day("request,antenna,start,end\np,CAPE,2027-05-02 03:20,2027-05-02 03:30\n")
                .downtimes(desk.write("down.csv", "antenna,start,end\nCAPE,2027-05-02 03:05,2027-05-02 04:00\n"));

        assertThat(desk.solve(day, Objective.CONFLICTS).reasons().get(0).text())
                .endsWith("a downtime on CAPE from 2027-05-02 03:05 to 2027-05-02 04:00.");
    }

    @Test
    @Tag("slow")
    void oneVeryLongContactBeforeManyShortOnesIsJudgedAndExplained() throws IOException {
        String rows = IntStream.range(0, 40_000)
                .mapToObj(i -> "p" + i + ",A," + (150_000 + 4 * i) + "," + (150_002 + 4 * i) + "\n")
                .collect(Collectors.joining("", "request,antenna,start,end\nlong,A,0,150010\n", ""));

        assertThat(desk.solve(desk.job(desk.day(rows), Objective.OVERLAPS).evaluations(100))
                        .value())
                .isEqualByComparingTo("6");
    }
}
