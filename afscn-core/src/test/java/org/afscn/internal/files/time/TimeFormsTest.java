package org.afscn.internal.files.time;

import static org.afscn.internal.files.Texts.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.afscn.internal.files.schedule.ScheduleCsv;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Contact;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;
import org.afscn.problem.TimeForm;
import org.afscn.problem.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeFormsTest {
    private static final String BERLIN = "zone=Europe/Berlin";

    private static Problem day(String start, String end, String property) {
        return read("request;start;end\\r;" + start + ";" + end, property).problem();
    }

    private static Window window(Problem day) {
        return day.requests().get(0).windows().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 May 2027 09:10:11.250   | 2027-05-04T09:10:11.250Z | LOCAL   |
            04-Sep-27 09:10           | 2027-09-04T09:10:00Z     | LOCAL   |
            June 14, 2027 9:10 PM     | 2027-06-14T21:10:00Z     | LOCAL   |
            2027 Jun 04 09:10:11 UTC  | 2027-06-04T09:10:11Z     | INSTANT |
            2027:124:09:10:11         | 2027-05-04T09:10:11Z     | LOCAL   |
            2027-05-04 09:10 CEST     | 2027-05-04T07:10:00Z     | INSTANT |
            5/14/2027 9:10            | 2027-05-14T09:10:00Z     | LOCAL   |
            14.05.2027 09:10          | 2027-05-14T09:10:00Z     | LOCAL   |
            04/05/2027 09:10          | 2027-05-04T09:10:00Z     | LOCAL   | dateOrder=day-first
            4/5/27 9:10:11 AM         | 2027-04-05T09:10:11Z     | LOCAL   | dateOrder=month-first
            2027-05-04 09:10          | 2027-05-04T07:10:00Z     | INSTANT | zone=Europe/Berlin
            2027-05-04T09:10Z         | 2027-05-04T09:10:00Z     | INSTANT | zone=Europe/Berlin
            1809421811                | 2027-05-04T09:10:11Z     | INSTANT |
            1809421811.25             | 2027-05-04T09:10:11.250Z | INSTANT |
            1809421811250             | 2027-05-04T09:10:11.250Z | INSTANT |
            600.5                     | 1970-01-01T00:10:00.500Z | NUMBER  | units=start=s
            46511.25                  | 2097-05-05T06:00:00Z     | NUMBER  | units=start=d,end=d
            """)
    void aTimeIsUnderstoodAndComesBackInItsForm(String written, Instant meant, TimeForm.Kind kind, String property) {
        Problem day = day(written, written, property);
        Window window = window(day);
        long start = window.period().start();

        assertThat(Nanos.instant(start)).isEqualTo(meant);
        assertThat(window.form().kind()).isEqualTo(kind);
        assertThat(window.form().format(start)).isEqualTo(written);
        assertReadsBack(day, new Period(start + 1, start + 19 * Nanos.DAY + 7 * Nanos.HOUR));
    }

    @ParameterizedTest
    @CsvSource({
        "5/4/2027 9:10, 5/14/2027 9:10, 2027-05-04T09:10:00Z",
        "5/4/2027 9:10, 14/4/2027 9:10, 2027-04-05T09:10:00Z",
        "05/04/27 09:10, 14/04/27 09:10, 2027-04-05T09:10:00Z"
    })
    void anyCellSettlesTheOrderOfDayAndMonth(String start, String end, Instant meant) {
        assertThat(Nanos.instant(window(day(start, end, null)).period().start()))
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5/4/2027 9:10        | 5/4/2027 9:20    |                    | Set afscn.dateOrder
            27/05/04 09:10       | 27/05/05 09:20   |                    | Set afscn.dateOrder
            5/14/2027 9:10       | 15/5/2027 9:20   |                    | The order is month, day, year
            2027-03-28 02:30     | 2027-03-28 04:00 | zone=Europe/Berlin | '2027-03-28 02:30' does not exist in Europe/Berlin
            2027-10-31 02:30     | 2027-10-31 04:00 | zone=Europe/Berlin | occurs twice in Europe/Berlin, where the clocks go back. Add +02:00
            2027-05-04 09:10 IST | 0                |                    | ends in IST
            600                  | 1809421811       |                    | is a Unix time in seconds, but line 2 has a number of minutes
            """)
    void aTimeThatCouldBeMisreadIsRefused(String start, String end, String property, String cause) {
        assertThatThrownBy(() -> day(start, end, property))
                .hasMessageContaining("line 2")
                .hasMessageContaining(cause);
    }

    @Test
    void aZoneGivesLocalTimesTheirClockChanges() {
        assertThat(window(day("2027-03-28 01:50", "2027-03-28 03:05", BERLIN))
                        .period()
                        .length())
                .isEqualTo(15 * Nanos.MINUTE);
    }

    @Test
    void anAnswerInADoubledHourSaysWhichItIs() {
        Problem day = day("2027-10-31 01:30", "2027-10-31 04:00", BERLIN);
        long start = window(day).period().start();

        assertThat(day.form().format(start + 2 * Nanos.HOUR)).isEqualTo("2027-10-31 02:30+01:00");
        assertReadsBack(day, new Period(start + Nanos.HOUR, start + 2 * Nanos.HOUR));
    }

    @Test
    void aHeadingsZoneOutranksTheProperty() {
        Problem day =
                read("aos_utc,los\\2027-05-04 09:10,2027-05-04 09:20", BERLIN).problem();

        assertThat(window(day)).hasToString("antenna from 2027-05-04 09:10 UTC to 2027-05-04 09:20 UTC");
    }

    private static void assertReadsBack(Problem day, Period period) {
        Request request = day.requests().get(0);
        Contact contact = Contact.in(window(day), request, period);
        String csv = ScheduleCsv.toCsv(Schedule.of(day, List.of(contact)));

        assertThat(ScheduleCsv.parse("schedule", csv, day)
                        .get(0)
                        .place()
                        .orElseThrow()
                        .contactOf(request))
                .isEqualTo(contact);
    }
}
