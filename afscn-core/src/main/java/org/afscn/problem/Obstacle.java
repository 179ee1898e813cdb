package org.afscn.problem;

import java.util.Locale;
import java.util.Optional;

/** One thing that stands in a request's way. Only this library implements it, and may add methods. */
public interface Obstacle {
    /** What is in the way. */
    enum Kind {
        /** Another request has the antenna. */
        REQUEST,
        /** Another request has the satellite, which takes one contact at a time. */
        SATELLITE,
        /** The antenna is down. */
        DOWNTIME,
        /** The window is shorter than the contact. */
        SHORT_WINDOW;

        /** Returns the word used in files. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Returns what is in the way. */
    Kind kind();

    /** Returns the other request, if it is one. */
    Optional<Request> request();

    /** Returns the antenna on which it is. */
    String antenna();

    /** Returns the time of the other contact, of the downtime or of the window. */
    Period period();

    /** Returns how that time is spelled. */
    TimeForm form();
}
