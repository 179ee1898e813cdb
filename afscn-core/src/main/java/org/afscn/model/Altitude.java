package org.afscn.model;

/** The orbit of a request's satellite. Only the split builder and Gooley's algorithm treat the two differently. */
public enum Altitude {
    /** A short pass over one station, usually without slack. */
    LOW,
    /** Visible for longer, usually from several stations. */
    HIGH
}
