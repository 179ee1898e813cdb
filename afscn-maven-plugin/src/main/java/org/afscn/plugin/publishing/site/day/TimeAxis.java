package org.afscn.plugin.publishing.site.day;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.exact.Minutes;
import org.afscn.internal.exact.TimeForm;
import org.afscn.plugin.publishing.site.chart.Axis;

/** A stretch of time, in nanoseconds, with ticks in the form of the user's file. */
record TimeAxis(long from, long to, TimeForm form) {
    private static final int MOST_INTERVALS = 15;
    private static final int MOST_DATES = 12;
    private static final DateTimeFormatter SHORT_DATE = DateTimeFormatter.ofPattern("d MMM", Locale.US);
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
    private static final List<Long> STEP_MINUTES = List.of(1L, 2L, 5L, 10L, 15L, 30L, 60L, 120L, 180L, 360L, 720L);

    /** Covers every block that the day could have. */
    static TimeAxis of(ExactDay day) {
        return new TimeAxis(day.from(), Math.max(day.to(), day.from() + Minutes.MINUTE), day.form());
    }

    /** Returns how many percent along the axis a time lies, or the nearer end if it lies outside. */
    double at(long time) {
        return 100 * (Math.max(from, Math.min(to, time)) - (double) from) / length();
    }

    double length() {
        return (double) to - from;
    }

    Axis axis() {
        long step = STEP_MINUTES.stream()
                .map(minutes -> minutes * Minutes.MINUTE)
                .filter(nanos -> length() / nanos <= MOST_INTERVALS)
                .findFirst()
                .orElseGet(() -> (long) Math.ceil(length() / Minutes.DAY / MOST_DATES) * Minutes.DAY);
        long midnight = form.midnight(from);
        List<Axis.Tick> ticks = LongStream.iterate(
                        midnight, time -> time >= midnight && time <= to, time -> time + step)
                .filter(time -> time >= from)
                .mapToObj(time -> new Axis.Tick(at(time), label(time)))
                .toList();
        String title =
                form instanceof TimeForm.Timestamp ? "From " + form.format(from) + " to " + form.format(to) : "Minute";
        return new Axis(title, 0, 100, false, ticks);
    }

    private String label(long time) {
        if (!(form instanceof TimeForm.Timestamp stamp)) {
            return form.format(time);
        }
        return (time == form.midnight(time) ? SHORT_DATE : CLOCK).format(moment(time, stamp));
    }

    /** Names the day that begins where the axis does. */
    String day() {
        return form instanceof TimeForm.Timestamp stamp
                ? moment(from, stamp).toLocalDate().toString()
                : "From minute " + form.format(from);
    }

    private static OffsetDateTime moment(long time, TimeForm.Timestamp stamp) {
        return Instant.EPOCH.plusNanos(time).atOffset(stamp.offset());
    }
}
