package org.afscn.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.afscn.internal.files.schedule.CalendarEvent;
import org.afscn.problem.Contact;
import org.afscn.problem.Objective;
import org.afscn.problem.Reason;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each plan is solved into the folder of the one before, and validated from that folder alone. */
class RollingPlanTest {
    private static final String REQUESTS = "request,antenna,start,end,duration";

    private Desk desk;

    @BeforeEach
    void enter(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    /** Takes rows such as "auk,A,10:00,10:10". */
    private Input passes(String... rows) throws IOException {
        return desk.day(dated("satellite,station,aos,los\n" + String.join("\n", rows)));
    }

    private static String dated(String text) {
        return text.replaceAll("(?<=,)\\d\\d:[\\d:.]+", "2026-05-04T$0Z");
    }

    private Input rows(String... lines) throws IOException {
        return desk.day(String.join("\n", lines));
    }

    private Path down(String... lines) throws IOException {
        return desk.write("down.csv", dated(String.join("\n", lines)));
    }

    private Result plan(Input day) throws IOException {
        return desk.solve(day, Objective.CONFLICTS);
    }

    private SolveJob replan(Input day) {
        return desk.job(day, Objective.CONFLICTS).previous(desk.output().resolve("schedule.csv"));
    }

    private Result replan(Input day, String frozenUntil) throws IOException {
        return desk.solve(replan(day).frozenUntil(dated("," + frozenUntil).substring(1)));
    }

    private static List<String> contacts(Result result) {
        return result.schedule().contacts().stream()
                .map(contact ->
                        (contact.request().satellite() + " " + contact.place()).replaceAll("2026-05-04T|Z|from ", ""))
                .toList();
    }

    private static List<String> changes(Result result) {
        return result.changes().orElseThrow().stream()
                .map(change -> change.request().replace("2026-05-04 ", "") + " " + change.kind())
                .toList();
    }

    private List<String> events() throws IOException {
        return desk.events().stream()
                .map(event -> event.summary().replace("2026-05-04 ", "") + " " + event.sequence()
                        + (event.isCancelled() ? " cancelled" : ""))
                .toList();
    }

    @Test
    void thePastStaysAndNothingIsBookedIntoIt() throws IOException {
        Path earlier = desk.write("earlier.csv", "request,antenna,start,end\ndone,A,100,130\nnext,B,500,530\n");
        Input day = rows(REQUESTS, "done,A,100,200,30", "next,B,500,530,30", "next,A,100,130,30")
                .downtimes(down("antenna,start,end", "B,400,600"));

        Result result = desk.solve(replan(day).previous(earlier).frozenUntil("400"));

        assertThat(contacts(result)).containsExactly("done A 100 to 130");
        assertThat(result).hasToString("1 conflict, proven optimal.");
        assertThat(changes(result)).containsExactly("next dropped");
        assertThat(result.reasons().get(0).text()).contains("downtime", "too late");
        Files.delete(earlier);
        assertThat(desk.validate().subject()).contains("frozen until 400");
        desk.edit("schedule.csv", "100,130", "140,170");
        assertThat(desk.validate().faults()).singleElement().asString().contains("done", "outside its window");
    }

    @ParameterizedTest
    @CsvSource({
        "priced, conflicts, 2",
        "priced, priority, 2",
        "priced, time, 50",
        "priced, overlaps, 0",
        "rls, time, 50"
    })
    void whatThePastMissedStillCountsEvenIfItWasRequired(String algorithm, String objective, String value)
            throws IOException {
        plan(rows(REQUESTS, "done,A,0,30,"));
        Input day = rows(
                REQUESTS + ",required", "done,A,0,30,,", "missed,B,0,20,,yes", "begun,C,40,70,,", "free,D,0,90,30,");

        Result result = desk.solve(replan(day)
                .frozenUntil("60")
                .objective(Objective.named(objective))
                .algorithm(Scheduler.algorithm(algorithm)));

        assertThat(result.value()).isEqualTo(value);
        assertThat(contacts(result)).containsExactly("done A 0 to 30", "free D 60 to 90");
        assertThat(result.reasons()).hasSize(2).noneMatch(Reason::fitsNowhere);
    }

    @Test
    void aFrozenContactStaysShortenedOrSplitAndKeepsItsMargins() throws IOException {
        String header = REQUESTS + ",min_duration,min_piece,turnaround";
        String[] day = {header, "halves,A,0,20,50,40,10,0", "halves,A,100,125,50,40,10,0", "next,A,20,30,,,,0"};
        Result first = desk.solve(rows(day), Objective.TIME);
        day[2] = "halves,A,100,200,50,40,10,0";
        day[3] = "next,A,20,30,,,,5";

        Result second = desk.solve(replan(rows(day)).objective(Objective.TIME).frozenUntil("50"));

        assertThat(contacts(second)).isEqualTo(contacts(first)).hasSize(3);
        assertThat(second.value()).isEqualTo("5");
        assertThat(second.reasons()).map(Reason::text).containsExactly("It is frozen as it was.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"station,start,end\nA,10:05,10:06", "satellite,start,end\nauk,10:05,10:06"})
    void aDowntimeBreaksAFrozenContact(String downtime) throws IOException {
        plan(passes("auk,A,10:00,10:10", "tern,B,10:00,10:10"));

        Result result = replan(passes("auk,A,10:00,10:10", "tern,B,10:00,10:10").downtimes(down(downtime)), "11:00");

        assertThat(changes(result)).containsExactly("auk 10:00 dropped");
        assertThat(events()).containsExactly("tern 10:00 0", "auk 10:00 1 cancelled");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPassThatMovesIsTheSameContactUnderAnyName(boolean onlyTheSchedule) throws IOException {
        plan(passes("auk,A,10:00:00,10:12:00", "skua,A,12:00:00,12:10:00"));
        List<String> uids = desk.events().stream().map(CalendarEvent::uid).toList();
        if (onlyTheSchedule) {
            Files.delete(desk.output().resolve("result.json"));
            Files.delete(desk.output().resolve("schedule.ics"));
        }

        Result result = desk.solve(
                replan(passes("tern,A,10:00:00,10:12:00", "auk,A,10:00:02,10:12:02", "skua,A,11:59:58,12:09:57")));

        assertThat(changes(result)).isEmpty();
        assertThat(result.retimed())
                .map(change -> change.after().get(0).start().toString())
                .containsExactly("2026-05-04T10:00:02Z", "2026-05-04T11:59:58Z");
        assertThat(desk.json().get("retimed")).hasSize(2);
        assertThat(events()).containsExactly("auk 10:00 1", "skua 11:59 1");
        assertThat(desk.events()).map(CalendarEvent::uid).isEqualTo(uids);
    }

    @Test
    void passesThatAreNumberedAfreshAreKnownByTheirSatellites() throws IOException {
        String header = "request,satellite,antenna,start,end";
        plan(rows(header, "p1,auk,A,0,10", "p2,tern,A,20,30", "p3,auk,A,100,110"));

        Result result = replan(rows(header, "p1,tern,A,21,31", "p2,auk,A,101,111", "p3,skua,A,100,110"), "25");

        assertThat(contacts(result)).containsExactly("tern A 20 to 30", "auk A 101 to 111");
        assertThat(changes(result)).isEmpty();
        assertThat(result.over()).map(Contact::place).containsExactly("A from 0 to 10");
    }

    @Test
    void tomorrowsRequestOfTheSameNameIsANewOne() throws IOException {
        plan(rows(REQUESTS, "daily,A,0,60,10"));

        assertThat(changes(replan(rows(REQUESTS, "daily,A,1440,1500,10"), "1440")))
                .containsExactly("daily added");
    }

    @Test
    void aContactUnderWayKeepsItsNameAndTimesWhenTheNewListCutsItsPass() throws IOException {
        plan(passes("auk,A,05:55,06:05", "skua,A,06:30:01,06:40:00"));
        String before = desk.read("schedule.csv");

        Result result = replan(passes("auk,A,06:00,06:05", "tern,A,06:02,06:09", "skua,A,06:29:59,06:39:58"), "06:30");

        assertThat(desk.read("schedule.csv").lines()).containsAll(before.lines().toList());
        assertThat(changes(result)).isEmpty();
        assertThat(events()).containsExactly("auk 05:55 0", "skua 06:30 0");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theRestOfAPassDoesNotServeTheNextPeriodToo(boolean frozen) throws IOException {
        plan(passes("auk,A,05:55,06:05", "auk,B,09:00,09:10")
                .defaults("every=6h")
                .antennas("A=2"));
        Input day = passes("auk,A,06:00,06:05", "auk,B,09:00,09:10")
                .defaults("every=6h")
                .antennas("A=2")
                .downtimes(down("station,start,end", "B,08:00,10:00"));

        Result result = frozen ? replan(day, "06:00") : desk.solve(replan(day));

        assertThat(changes(result)).containsExactly("auk 06:00 dropped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"6h", "8h"})
    void aPeriodThatWasServedBeforeTheListIsNotServedAgain(String every) throws IOException {
        plan(passes("auk,A,01:00,01:10").defaults("every=6h"));
        for (String from : List.of("02:00", "03:00")) {
            Result result =
                    replan(passes("auk,A,04:00,04:10", "auk,A,09:00,09:10").defaults("every=" + every), from);

            assertThat(contacts(result)).containsExactly("auk A 01:00 to 01:10", "auk A 09:00 to 09:10");
            assertThat(result.value()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"station, A", "satellite, auk"})
    void aContactThatADowntimeBrokeBeforeTheListHasNotServedItsPeriod(String column, String name) throws IOException {
        plan(passes("auk,A,01:00,01:10").defaults("every=6h"));
        Input day = passes("auk,A,04:00,04:10")
                .defaults("every=6h")
                .downtimes(down(column + ",start,end", name + ",00:30,01:30"));

        assertThat(contacts(replan(day, "02:00"))).containsExactly("auk A 04:00 to 04:10");
    }

    @ParameterizedTest
    @CsvSource({"station, B", "satellite, tern"})
    void anEndlessDowntimeBreaksAFrozenContactOfWhichTheListKnowsNothing(String column, String name)
            throws IOException {
        plan(passes("auk,A,10:00,10:10", "tern,B,12:00,12:10"));
        Input day = passes("auk,A,10:00,10:10").downtimes(down(column + ",start,end", name + ",11:00,"));

        assertThat(changes(replan(day, "13:00"))).containsExactly("tern 12:00 dropped");
    }

    @Test
    void theLeastGapHoldsAfterAContactThatWasOverTwoPlansAgo() throws IOException {
        plan(passes("auk,A,01:00,01:10", "tern,A,01:30,01:40"));
        assertThat(replan(passes("tern,A,02:00,02:10"), "02:00").over()).hasSize(2);

        Result third = replan(passes("auk,B,03:00,03:10").defaults("min_gap=3h"), "03:00");
        Result fourth = replan(passes("auk,B,04:10,04:20").defaults("min_gap=3h"), "04:00");

        assertThat(contacts(third)).isEmpty();
        assertThat(fourth.longestGaps()).containsAllEntriesOf(Map.of("auk", Duration.ofHours(3)));
        assertThat(events()).containsExactlyInAnyOrder("auk 04:10 0", "auk 01:00 0", "tern 01:30 0", "tern 02:00 0");
    }

    @Test
    void anAntennaIsSetUpAfterAContactThatIsOver() throws IOException {
        plan(passes("auk,A,05:50,05:59").defaults("turnaround=3"));

        assertThat(contacts(replan(
                        passes("tern,A,06:00,06:10", "skua,B,06:00,06:10").defaults("turnaround=3"), "06:00")))
                .containsExactly("skua B 06:00 to 06:10");
    }

    @Test
    void aStationThatGainsAnAntennaKeepsItsContactsOnTheFirst() throws IOException {
        plan(passes("auk,A,10:00,10:10", "auk,A,12:00,12:10"));
        Input day = passes("auk,A,10:00,10:10", "tern,A,10:05,10:15", "auk,A,12:00,12:10")
                .antennas("A=2");

        assertThat(contacts(replan(day, "10:02")))
                .containsExactly("auk A#1 10:00 to 10:10", "tern A#2 10:05 to 10:15", "auk A#1 12:00 to 12:10");
        assertThat(changes(replan(day.downtimes(down("antenna,start,end", "A#1,11:00,13:00")), "11:00")))
                .containsExactly("auk 12:00 moved");
    }

    @Test
    void aCancelledEventStaysCancelledUntilItsContactReturns() throws IOException {
        Input day = passes("auk,A,10:00,10:10");
        plan(day);
        String uid = desk.events().get(0).uid();
        Input out = day.downtimes(down("station,start,end", "A,09:00,11:00"));
        desk.solve(replan(out));
        Result third = desk.solve(replan(out));
        assertThat(events()).containsExactly("auk 10:00 1 cancelled");

        desk.solve(replan(day).previous(third));

        assertThat(events()).containsExactly("auk 10:00 2");
        assertThat(desk.events().get(0).uid()).isEqualTo(uid);
    }

    @Test
    void aResultStillFindsItsTableOfSatellitesAfterBothHaveMoved(@TempDir Path elsewhere) throws IOException {
        desk = new Desk(Files.createDirectory(elsewhere.resolve("here")));
        plan(passes("auk,A,10:00,10:10", "tern,A,10:00,10:10")
                .satellites(desk.write("wanted.csv", "satellite\nauk\n")));

        assertThat(new Desk(Files.move(desk.root(), elsewhere.resolve("there")))
                        .validate()
                        .optimal())
                .isTrue();
    }

    @Test
    void theSchemaDescribesEveryFieldOfAReplan() throws IOException {
        plan(passes("auk,A,10:00,10:10", "auk,A,12:00,12:10", "tern,B,14:00,14:10"));
        replan(
                passes("auk,A,12:01,12:11", "tern,B,14:00,14:10", "skua,A,13:00,13:10")
                        .downtimes(down("station,start,end", "B,13:00,15:00")),
                "11:00");
        JsonNode schema =
                new JsonMapper().readTree(Path.of("../docs/result.schema.json").toFile());

        assertDescribed("result", desk.json(), schema, schema);
    }

    private static void assertDescribed(String path, JsonNode value, JsonNode declared, JsonNode schema) {
        JsonNode type =
                declared.has("$ref") ? schema.at(declared.get("$ref").asText().substring(1)) : declared;
        assertThat(type.path("type").asText().replace("integer", "number"))
                .as(path)
                .isEqualToIgnoringCase(value.getNodeType().name());
        if (type.has("properties")) {
            value.properties()
                    .forEach(field -> assertDescribed(
                            path + "." + field.getKey(),
                            field.getValue(),
                            type.get("properties").path(field.getKey()),
                            schema));
        } else if (value.isArray()) {
            value.forEach(item -> assertDescribed(path + "[]", item, type.path("items"), schema));
        }
    }

    @Test
    void theFrozenTimeIsOnTheDaysClockOrALengthFromNow() throws IOException {
        Input day = rows("start,end", "2126-05-04T10:00+02:00,2126-05-04T10:10+02:00");
        assertThat(SolveJob.of(day).frozenUntil("2126-05-04 10:01").run().frozenUntil())
                .contains("2126-05-04T10:01+02:00");
        Instant before = Instant.now();
        String until = SolveJob.of(passes("auk,A,10:00:00,10:10:00"))
                .frozenUntil("2h")
                .run()
                .frozenUntil()
                .orElseThrow();
        assertThat(Instant.parse(until))
                .isBetween(before.plusSeconds(7199), Instant.now().plusSeconds(7200));
        assertThatThrownBy(SolveJob.of(rows(REQUESTS, "p,A,5,60,10")).frozenUntil("2h")::run)
                .hasMessage("afscn.frozenUntil must be a time like the day's, such as 5, not '2h'.");
    }
}
