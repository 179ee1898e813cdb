package org.afscn.internal.exact;

/** A half-open stretch of time for which an antenna is taken. */
public interface Period {
    String antenna();

    long from();

    long to();

    /** Returns how long this period and {@code [start, end)} coincide. */
    default long shared(long start, long end) {
        return Math.max(0, Math.min(end, to()) - Math.max(start, from()));
    }
}
