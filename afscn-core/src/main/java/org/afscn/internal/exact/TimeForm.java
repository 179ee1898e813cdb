package org.afscn.internal.exact;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** How a file spelled a time, so that an answer can be spelled the same way. */
public sealed interface TimeForm {
    TimeForm MINUTES = new InMinutes();

    /** Spells a time, with more digits than the file had if it needs them. */
    String format(long nanos);

    /** Names the kind of time. Times of different kinds cannot be compared. */
    String kind();

    /** Returns the last midnight up to a time. */
    long midnight(long nanos);

    /** Minutes from any origin. */
    record InMinutes() implements TimeForm {
        @Override
        public String format(long nanos) {
            return Minutes.lossless(nanos).toPlainString();
        }

        @Override
        public String kind() {
            return "a number of minutes";
        }

        @Override
        public long midnight(long nanos) {
            return nanos - Math.floorMod(nanos, Minutes.DAY);
        }
    }

    /**
     * A date and a time of day, counted from 1970. Without a zone it is read as UTC, which has no clock changes.
     *
     * @param upToMinutes the {@link DateTimeFormatter} pattern of the date, hour and minute
     * @param seconds whether seconds are written even when zero
     * @param decimals the least number of decimals of a second
     * @param zone the zone as written, or nothing
     * @param offset what the zone means
     */
    record Timestamp(String upToMinutes, boolean seconds, int decimals, String zone, ZoneOffset offset)
            implements TimeForm {
        @Override
        public String format(long nanos) {
            OffsetDateTime time = Instant.EPOCH.plusNanos(nanos).atOffset(offset);
            int digits = Math.max(
                    decimals,
                    BigDecimal.valueOf(time.getNano(), 9).stripTrailingZeros().scale());
            String pattern = upToMinutes;
            if (seconds || digits > 0 || time.getSecond() > 0) {
                pattern += upToMinutes.contains(":") ? ":ss" : "ss";
            }
            if (digits > 0) {
                pattern += "." + "S".repeat(digits);
            }
            return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(time) + zone;
        }

        @Override
        public String kind() {
            return zone.isEmpty() ? "a timestamp without a zone" : "a timestamp with a zone";
        }

        @Override
        public long midnight(long nanos) {
            return nanos - Math.floorMod(nanos + offset.getTotalSeconds() * Minutes.SECOND, Minutes.DAY);
        }
    }
}
