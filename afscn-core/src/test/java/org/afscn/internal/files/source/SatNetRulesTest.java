package org.afscn.internal.files.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.afscn.internal.judges.validation.Openings;
import org.afscn.library.Input;
import org.afscn.library.Reading;
import org.afscn.library.SolveJob;
import org.afscn.library.ValidateJob;
import org.afscn.library.Validation;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SatNetRulesTest {
    /** Release 4ea328e solved this invented week. Its blocks touch each other and downtimes, and one starts on Sunday. */
    private static final Path RELEASED = Path.of("src/test/resources/released/satnet");

    private static final long MONDAY = 1_520_208_000;

    @TempDir
    Path folder;

    /** The request has a minute of set-up and of teardown around an hour that fills its view period. */
    private static String request(String name, String antenna, long second) {
        return """
                {"track_id": "%s", "subject": 1, "week": 10, "year": 2018, "duration": 1, "duration_min": 1,
                 "setup_time": 1, "teardown_time": 1, "resource_vp_dict": {"%s": [{"TRX ON": %d, "TRX OFF": %d}]}}""".formatted(name, antenna, MONDAY + second, MONDAY + second + 3600);
    }

    private Input week(String... requests) throws IOException {
        return Input.of(Files.writeString(folder.resolve("cut.json"), "[" + String.join(",", requests) + "]"));
    }

    private static BigDecimal conflicts(Input input) throws IOException {
        return SolveJob.of(input).evaluations(200).run().value();
    }

    private static boolean fits(Input input) throws IOException {
        Problem problem = input.read().problem();
        return new Openings(problem).exist(problem.requests().get(0));
    }

    @ParameterizedTest
    @CsvSource({"0, false", "60, false", "61, true", "644339, true", "644340, false"})
    void aBlockIsASecondFromEitherEndOfTheWeek(long start, boolean fits) throws IOException {
        assertThat(fits(week(request("a", "DSS-1_DSS-2", start)))).isEqualTo(fits);
    }

    @ParameterizedTest
    @CsvSource({"9000, 9939, true", "9000, 9940, false", "13660, 14000, false", "13661, 14000, true"})
    void aBlockIsASecondFromADowntime(long from, long to, boolean fits) throws IOException {
        Path down = Files.writeString(
                folder.resolve("down.csv"),
                "starttime,endtime,antenna\n" + (MONDAY + from) + "," + (MONDAY + to) + ",DSS-1\n");

        assertThat(fits(week(request("a", "DSS-1", 10_000)).downtimes(down))).isEqualTo(fits);
    }

    @ParameterizedTest
    @CsvSource({"13720, 1", "13721, 0"})
    void blocksAreASecondApart(long start, BigDecimal bumped) throws IOException {
        assertThat(conflicts(week(request("a", "DSS-1", 10_000), request("b", "DSS-1", start))))
                .isEqualTo(bumped);
    }

    @Test
    void oneContactPerSatelliteCanBeSwitchedOff() throws IOException {
        Input input = week(request("a", "DSS-1", 10_000), request("b", "DSS-2", 10_000));

        assertThat(conflicts(input)).isOne();
        assertThat(conflicts(input.oneContactPerSatellite(false))).isZero();
    }

    @Test
    void viewPeriodsOfAnotherWeekAreKeptWithAWarning() throws IOException {
        Input input = week(request("a", "DSS-1", 1_000_000));
        Reading reading = input.read();

        assertThat(fits(input)).isTrue();
        assertThat(reading.warnings()).anyMatch(line -> line.contains("'W10_2018' does not name a week of these"));
    }

    @Test
    void anEarlierResultIsValidAndSaysWhichRulesItKept() throws IOException {
        Validation validation = ValidateJob.of(RELEASED.resolve("result")).run();

        assertThat(validation).hasToString("The schedule is valid: 60 min not served, proven optimal.");
        assertThat(validation.subject()).endsWith("by an earlier release's rules");
        assertThat(validation.warnings()).anyMatch(line -> line.contains("blocks may touch"));
    }

    @Test
    void anEarlierScheduleAloneBreaksTodaysRules() throws IOException {
        Path alone = Files.copy(RELEASED.resolve("result/schedule.csv"), folder.resolve("schedule.csv"));

        assertThat(ValidateJob.of(folder)
                        .instances(List.of(RELEASED.resolve("problems.json")))
                        .downtimes(RELEASED.resolve("maintenance.csv"))
                        .run()
                        .faults())
                .hasSizeGreaterThanOrEqualTo(2)
                .allMatch(fault -> fault.startsWith(alone.toString()));
    }

    @Test
    void aNewResultKeepsTodaysRulesAndSaysSo() throws IOException {
        SolveJob.of(Input.of(RELEASED.resolve("problems.json")).downtimes(RELEASED.resolve("maintenance.csv")))
                .objective(Objective.TIME)
                .evaluations(500)
                .output(folder)
                .run();
        Validation validation = ValidateJob.of(folder).run();

        assertThat(validation.value()).contains(new BigDecimal("120.016666"));
        assertThat(validation.warnings()).isEmpty();
        assertThat(folder.resolve("result.json")).content().contains(SatNetRules.KEPT);
    }
}
