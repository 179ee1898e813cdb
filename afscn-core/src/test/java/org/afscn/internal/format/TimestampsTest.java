package org.afscn.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.exact.ExactWindow;
import org.afscn.internal.exact.Minutes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimestampsTest {
    private static ExactWindow window(String start) {
        String text = "request;antenna;start;end\nr;A;" + start + ";" + start;
        return DayFiles.parse("day", text).windows().findFirst().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2026-03-07T14:05,               2026-03-07T14:05:00Z
            2026-03-07 14:05:00,            2026-03-07T14:05:00Z
            2026/03/07 14:05 UTC,           2026-03-07T14:05:00Z
            2026-03-07T14:05:30.250Z,       2026-03-07T14:05:30.250Z
            2026-03-07T14:05:00+05:30,      2026-03-07T08:35:00Z
            2026-03-07T23:05-08,            2026-03-08T07:05:00Z
            20260307T140530+0100,           2026-03-07T13:05:30Z
            2026-066T14:05:30Z,             2026-03-07T14:05:30Z
            1969-12-31T23:59:59.000000001Z, 1969-12-31T23:59:59.000000001Z
            """)
    void aTimestampIsUnderstoodAndSpelledBackAlike(String written, Instant meant) {
        ExactWindow window = window(written);

        assertThat(Instant.EPOCH.plusNanos(window.start())).isEqualTo(meant);
        assertThat(window.form().format(window.start())).isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-3-7 9:05, 2026-03-07 09:05",
        "2026-03-07T24:00, 2026-03-08T00:00",
        "2026-03-07 12:05 AM, 2026-03-07 00:05",
        "2026-03-07 2:05 pm, 2026-03-07 14:05"
    })
    void aLooseTimestampComesBackPlain(String written, String plain) {
        ExactWindow window = window(written);

        assertThat(window.form().format(window.start())).isEqualTo(plain);
    }

    @Test
    void secondsAppearWhenAnAnswerNeedsThem() {
        ExactWindow window = window("2026-03-07 14:05");

        assertThat(window.form().format(window.start() + 30 * Minutes.SECOND)).isEqualTo("2026-03-07 14:05:30");
    }

    @Test
    void aClockChangeInsideAWindowDoesNotLengthenIt() {
        ExactDay day =
                DayFiles.parse("day", "request,antenna,start,end\nr,A,2026-03-29T01:55+01:00,2026-03-29T03:05+02:00");

        assertThat(day.windows()).extracting(ExactWindow::duration).containsExactly(10 * Minutes.MINUTE);
    }

    @Test
    void timesWithAndWithoutAZoneDoNotMix() {
        assertThatThrownBy(() ->
                        DayFiles.parse("day", "request,antenna,start,end\nr,A,2026-03-07T10:00Z,2026-03-07T11:00"))
                .hasMessageContaining("is a timestamp without a zone, but line 2 has a timestamp with a zone");
    }
}
