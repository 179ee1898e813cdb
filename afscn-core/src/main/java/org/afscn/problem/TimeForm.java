package org.afscn.problem;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.afscn.internal.support.Nanos;

/** How a file spelled a time, so that an answer can be spelled the same way. */
public interface TimeForm {
    /** Minutes from any origin. */
    TimeForm MINUTES = new TimeForm() {
        @Override
        public String format(long nanos) {
            return Nanos.losslessMinutes(nanos).toPlainString();
        }

        @Override
        public Kind kind() {
            return Kind.NUMBER;
        }
    };

    /** ISO 8601 in UTC, which is the form of times that came from no file. */
    TimeForm UTC = new TimeForm() {
        @Override
        public String format(long nanos) {
            return Nanos.instant(nanos).toString();
        }

        @Override
        public Kind kind() {
            return Kind.INSTANT;
        }
    };

    /** What a time is measured from. Times of different kinds cannot be compared. */
    enum Kind {
        /** A number, from an origin that only the user knows. */
        NUMBER,
        /** A date and time of day without a zone, counted as if it were in UTC. */
        LOCAL,
        /** A real instant. */
        INSTANT
    }

    /** Spells a time, with more digits than the file had if it needs them. */
    String format(long nanos);

    /** Returns the kind of time. */
    Kind kind();

    /** Returns what the file's clock and calendar show at a time. For a plain number that means nothing. */
    default LocalDateTime local(long nanos) {
        return LocalDateTime.ofInstant(Nanos.instant(nanos), ZoneOffset.UTC);
    }

    /** Returns the last midnight up to a time. */
    default long midnight(long nanos) {
        return nanos - Math.floorMod(nanos, Nanos.DAY);
    }
}
