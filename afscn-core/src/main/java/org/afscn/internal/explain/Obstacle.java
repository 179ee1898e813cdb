package org.afscn.internal.explain;

import java.util.Locale;
import org.afscn.internal.exact.Contact;
import org.afscn.internal.exact.ExactWindow;
import org.afscn.internal.exact.Outage;
import org.afscn.internal.exact.TimeForm;

/**
 * One thing that keeps a request from a window, or that its contact overlaps.
 *
 * @param request the other request, or nothing unless the kind is {@code REQUEST}
 * @param start the start of the other contact, of the downtime or of the window, in the user's form
 * @param end its end
 */
public record Obstacle(Kind kind, String request, String antenna, String start, String end) {
    /** What is in the way. */
    public enum Kind {
        REQUEST,
        DOWNTIME,
        /** The window is shorter than the duration. */
        SHORT_WINDOW;

        /** Returns the word used in files. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static Obstacle of(Contact other) {
        return of(Kind.REQUEST, other.request().name(), other.antenna(), other.start(), other.end(), other.form());
    }

    static Obstacle of(Outage outage, TimeForm form) {
        return of(Kind.DOWNTIME, "", outage.antenna(), outage.from(), outage.to(), form);
    }

    static Obstacle tooShort(ExactWindow window) {
        return of(Kind.SHORT_WINDOW, "", window.antenna(), window.start(), window.end(), window.form());
    }

    private static Obstacle of(Kind kind, String request, String antenna, long start, long end, TimeForm form) {
        return new Obstacle(kind, request, antenna, form.format(start), form.format(end));
    }

    /** Returns a phrase such as "pass-2 on NORTH-A from 100 to 114". */
    public String describe() {
        String what = switch (kind) {
            case REQUEST -> request;
            case DOWNTIME -> "a downtime";
            case SHORT_WINDOW -> "too short a window";
        };
        return what + " on " + antenna + " from " + start + " to " + end;
    }
}
