package org.afscn.internal.format;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afscn.internal.exact.TimeForm;

/** Reads ISO 8601 timestamps, and the variants of them that cannot be misread because the year comes first. */
final class Timestamps {
    private static final int FIRST_YEAR = 1950;
    private static final int LAST_YEAR = 2199;
    private static final Pattern TIMESTAMP = Pattern.compile("""
            (?<year>\\d{4}) (?<dash>[-/.]?) (?: (?<ordinal>\\d{3}) | (?<month>\\d\\d?) \\k<dash> (?<day>\\d\\d?) )
            (?<gap>T|\\ +)
            (?<hour>\\d\\d?) (?<colon>:?) (?<minute>\\d\\d) (?: \\k<colon> (?<second>\\d\\d) (?:[.,](?<fraction>\\d{1,9}))? )?
            (?:\\ ?(?<half>[AP]M))?
            (?<zone>\\ ?(?: Z | UTC | GMT | (?:UTC|GMT)? (?<offset>[-+]\\d\\d(?::?\\d\\d)?) ))?
            """, Pattern.COMMENTS | Pattern.CASE_INSENSITIVE);

    private Timestamps() {}

    /** Returns the time in a cell, or nothing if it does not look like a timestamp. */
    static Optional<Time> parse(CsvRow row, String column) {
        Matcher parts = TIMESTAMP.matcher(row.get(column));
        if (!parts.matches() || lacksDigits(parts)) {
            return Optional.empty();
        }
        int year = number(parts, "year");
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw row.error(column, "is outside the years " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        }
        try {
            ZoneOffset offset = parts.group("offset") == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group("offset"));
            Instant instant = dateTime(parts).toInstant(offset);
            return Optional.of(new Time(Duration.between(Instant.EPOCH, instant).toNanos(), form(parts, offset)));
        } catch (DateTimeException e) {
            throw row.error(column, "is no real date and time. The order is year, month, day.");
        }
    }

    /** Without separators, a leading zero that is left out would shift the other digits. */
    private static boolean lacksDigits(Matcher parts) {
        return (text(parts, "dash").isEmpty() && text(parts, "day").length() == 1)
                || (text(parts, "colon").isEmpty() && text(parts, "hour").length() == 1);
    }

    private static LocalDateTime dateTime(Matcher parts) {
        LocalDate date = parts.group("ordinal") == null
                ? LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"))
                : LocalDate.ofYearDay(number(parts, "year"), number(parts, "ordinal"));
        int nanos = Integer.parseInt((text(parts, "fraction") + "000000000").substring(0, 9));
        LocalTime pastHour = LocalTime.of(0, number(parts, "minute"), number(parts, "second"), nanos);
        int hour = hour(parts);
        boolean endOfDay = hour == 24 && pastHour.equals(LocalTime.MIDNIGHT);
        return endOfDay ? date.plusDays(1).atStartOfDay() : date.atTime(pastHour.withHour(hour));
    }

    private static int hour(Matcher parts) {
        int hour = number(parts, "hour");
        if (parts.group("half") == null) {
            return hour;
        }
        if (hour < 1 || hour > 12) {
            throw new DateTimeException("No hour of a twelve-hour clock: " + hour);
        }
        return hour % 12 + (parts.group("half").equalsIgnoreCase("PM") ? 12 : 0);
    }

    private static TimeForm form(Matcher parts, ZoneOffset offset) {
        String dash = text(parts, "dash");
        String pattern = "uuuu" + dash + (parts.group("ordinal") == null ? "MM" + dash + "dd" : "DDD")
                + (text(parts, "gap").isBlank() ? " " : "'T'") + "HH" + text(parts, "colon") + "mm";
        return new TimeForm.Timestamp(
                pattern, parts.group("second") != null, text(parts, "fraction").length(), text(parts, "zone"), offset);
    }

    private static String text(Matcher parts, String group) {
        return Objects.requireNonNullElse(parts.group(group), "");
    }

    private static int number(Matcher parts, String group) {
        return Integer.parseInt("0" + text(parts, group));
    }
}
