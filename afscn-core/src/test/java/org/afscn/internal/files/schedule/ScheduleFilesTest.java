package org.afscn.internal.files.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.afscn.internal.files.Texts.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.afscn.internal.replan.Replan;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Contact;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;
import org.afscn.problem.Window;
import org.junit.jupiter.api.Test;

class ScheduleFilesTest {
    private static final String HEADER = "request,antenna,start,end,with\\";
    private static final String WINDOW = ",A,2027-05-04T09:00+02:00,2027-05-04T12:00+02:00";

    /** Gives the first request a contact of ten minutes at each of some minutes into its first window. */
    private static Schedule schedule(String day, long... minutes) {
        Problem problem = read(HEADER + day).problem();
        Request request = problem.requests().get(0);
        Window window = request.windows().get(0);
        return Schedule.of(
                problem,
                LongStream.of(minutes)
                        .map(minute -> window.period().start() + minute * Nanos.MINUTE)
                        .mapToObj(start -> Contact.in(window, request, new Period(start, start + 10 * Nanos.MINUTE)))
                        .toList());
    }

    private static Optional<String> calendar(Schedule schedule) {
        return ScheduleCalendar.toIcs(
                Replan.none(schedule.problem()).next(schedule).events());
    }

    private static List<String> identifiers(Schedule schedule) {
        return calendar(schedule)
                .orElseThrow()
                .lines()
                .filter(line -> line.startsWith("UID:"))
                .toList();
    }

    @Test
    void aPlainDayHasARowForEachRequest() {
        assertThat(ScheduleCsv.toCsv(schedule("=p,A,0,60\\q,A,0,60", 5)))
                .isEqualTo("request,antenna,start,end,status,overlap\n'=p,A,5,15,scheduled,0\nq,,,,bumped,0\n");
    }

    @Test
    void arraysAddAColumnAndSplitsARow() {
        Schedule schedule = schedule("p,A,0,60,B+C\\q,A,0,60", 0, 30);
        String csv = ScheduleCsv.toCsv(schedule);

        assertThat(csv).isEqualTo("""
                request,antenna,start,end,status,overlap,with
                p,A,0,10,scheduled,0,B+C
                p,A,30,40,scheduled,0,B+C
                q,,,,bumped,0,
                """);
        assertThat(ScheduleCsv.parse("s", csv, schedule.problem()).stream()
                        .flatMap(row -> row.place().stream())
                        .map(place ->
                                place.contactOf(schedule.problem().requests().get(0))))
                .containsExactlyElementsOf(schedule.contacts());
    }

    @Test
    void anEarlierScheduleMayNameWhatIsGoneInAnotherForm() {
        Problem today = schedule("p" + WINDOW).problem();

        assertThat(ScheduleCsv.parse("s", "request,antenna,start,end\n\nold,Z,1809421811,1809421871", today))
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.line()).isEqualTo(3);
                    assertThat(row.place().orElseThrow().period().length()).isEqualTo(Nanos.MINUTE);
                });
    }

    @Test
    void aCalendarIsInUtcWithTextEscapedAndLinesFolded() {
        String name = "a;b,c " + "é🛰".repeat(30);
        String ics = calendar(schedule('"' + name + '"' + WINDOW, 5)).orElseThrow();

        assertThat(ics)
                .startsWith("BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:")
                .endsWith("END:VEVENT\r\nEND:VCALENDAR\r\n");
        assertThat(ics.lines())
                .allMatch(line ->
                        line.getBytes(UTF_8).length <= 75 && UTF_8.newEncoder().canEncode(line));
        assertThat(ics.replace("\r\n ", "").lines())
                .contains("DTSTART:20270504T070500Z", "DTEND:20270504T071500Z", "LOCATION:A")
                .contains("SUMMARY:" + name.replace(";", "\\;").replace(",", "\\,"));
    }

    @Test
    void anEventKeepsItsIdentifierWhenItMovesButSharesItWithNoOtherWeekOrStation() {
        List<String> first = identifiers(schedule("p" + WINDOW, 5));

        assertThat(identifiers(schedule("p" + WINDOW, 50))).isEqualTo(first);
        assertThat(identifiers(schedule("p" + WINDOW.replace(",A,", ",B,"), 5))).isNotEqualTo(first);
        assertThat(identifiers(schedule("p" + WINDOW.replace("05-04", "05-11"), 5)))
                .isNotEqualTo(first);
        assertThat(identifiers(schedule("p" + WINDOW, 5, 50))).hasSize(2).doesNotHaveDuplicates();
    }

    @Test
    void thereIsNoCalendarWithoutRealInstantsOrWithoutContacts() {
        assertThat(calendar(schedule("p,A,0,60", 5))).isEmpty();
        assertThat(calendar(schedule("p" + WINDOW.replace("+02:00", ""), 5))).isEmpty();
        assertThat(calendar(schedule("p" + WINDOW))).isEmpty();
    }
}
