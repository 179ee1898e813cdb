package org.afscn.internal.format;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.exact.Minutes;
import org.afscn.internal.exact.TimeForm;
import org.jspecify.annotations.Nullable;

/** Reads the times and lengths of one file, and holds all its times to one kind. */
final class TimeCells {
    static final int LONGEST_DAYS = 366;

    private static final BigDecimal LARGEST_MINUTE = BigDecimal.valueOf(50_000_000);
    private static final Duration LONGEST = Duration.ofDays(LONGEST_DAYS);
    private static final Pattern YEAR_LAST = Pattern.compile("\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d");
    private static final Pattern DATE_ONLY = Pattern.compile("\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?");
    private static final Pattern TWO_FIELDS = Pattern.compile("\\d+:\\d\\d");
    private static final Pattern THREE_FIELDS = Pattern.compile("(\\d{1,4}):([0-5]\\d):([0-5]\\d(?:[.,]\\d{1,9})?)");

    private final Map<TimeForm, TimeForm> sharedForms = new HashMap<>();
    private @Nullable String kind;
    private String witness = "";

    /** For a day file, whose first time sets the kind. */
    TimeCells() {}

    /** For a file that goes with a day. */
    TimeCells(ExactDay day) {
        kind = day.form().kind();
        witness = "the day file";
    }

    Time start(CsvRow row) {
        return time(row, "start");
    }

    Time end(CsvRow row, Time start) {
        Time end = time(row, "end");
        if (end.nanos() < start.nanos()) {
            throw row.error("end", "is before the start '" + row.get("start") + "'.");
        }
        return end;
    }

    Time time(CsvRow row, String column) {
        Time time = Decimals.isNumber(row.require(column))
                ? new Time(minutes(row, column), TimeForm.MINUTES)
                : Timestamps.parse(row, column).orElseThrow(() -> row.error(column, whyNoTime(row.get(column))));
        if (kind == null) {
            kind = time.form().kind();
            witness = "line " + row.line();
        } else if (!kind.equals(time.form().kind())) {
            throw row.error(
                    column,
                    "is " + time.form().kind() + ", but " + witness + " has " + kind + ". Use one kind throughout.");
        }
        return new Time(time.nanos(), sharedForms.computeIfAbsent(time.form(), form -> form));
    }

    /** Returns a length in nanoseconds, or nothing for a blank cell. */
    static OptionalLong length(CsvRow row, String column) {
        String cell = row.get(column);
        if (cell.isEmpty()) {
            return OptionalLong.empty();
        }
        Duration length = Decimals.isNumber(cell) ? Duration.ofNanos(minutes(row, column)) : spelledLength(row, column);
        if (length.isNegative()) {
            throw row.error(column, "is negative.");
        }
        if (length.compareTo(LONGEST) > 0) {
            throw row.error(column, "is longer than the limit of " + LONGEST_DAYS + " days.");
        }
        return OptionalLong.of(length.toNanos());
    }

    static long minutes(CsvRow row, String column) {
        BigDecimal minutes = row.decimal(column);
        if (minutes.abs().compareTo(LARGEST_MINUTE) > 0) {
            throw row.error(column, "is beyond the limit of " + LARGEST_MINUTE + ". A plain number counts minutes.");
        }
        return Minutes.toNanos(minutes);
    }

    private static Duration spelledLength(CsvRow row, String column) {
        String cell = row.get(column);
        if (TWO_FIELDS.matcher(cell).matches()) {
            throw row.error(
                    column, "is ambiguous: it may be hours or minutes. Write minutes, or all three of h:mm:ss.");
        }
        Matcher fields = THREE_FIELDS.matcher(cell);
        try {
            return Duration.parse(fields.matches() ? fields.replaceFirst("PT$1H$2M$3S") : cell);
        } catch (DateTimeParseException e) {
            throw row.error(column, "is not a length of time. Write minutes, such as 14.5, or 0:14:30, or PT14M30S.");
        }
    }

    private static String whyNoTime(String cell) {
        if (YEAR_LAST.matcher(cell).lookingAt()) {
            return "is ambiguous: with the year last, day and month can be mixed up. Write it like 2026-03-07 14:05.";
        }
        if (DATE_ONLY.matcher(cell).matches()) {
            return "has no time of day. Write it like 2026-03-07 00:00.";
        }
        if (TWO_FIELDS.matcher(cell).lookingAt()) {
            return "has no date. Write it like 2026-03-07 14:05, or as a number of minutes.";
        }
        return "is not a time. Write minutes, such as 845, or a timestamp, such as 2026-03-07T14:05:30Z.";
    }
}
