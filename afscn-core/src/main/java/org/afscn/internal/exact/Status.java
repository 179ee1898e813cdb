package org.afscn.internal.exact;

import java.util.Locale;

/** What a schedule does with a request. */
public enum Status {
    /** Placed, and clear of every other scheduled request. */
    SCHEDULED,
    /** Placed on time that another request already has. */
    OVERLAPPING,
    /** Not placed. */
    BUMPED;

    /** Returns the word used in files. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
