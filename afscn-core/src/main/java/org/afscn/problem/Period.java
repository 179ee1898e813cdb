package org.afscn.problem;

/**
 * A stretch of time, in nanoseconds.
 *
 * @param start its first instant
 * @param end the first instant after it
 */
public record Period(long start, long end) {
    /** Returns the length. */
    public long length() {
        return end - start;
    }

    /** Returns for how long this period and another coincide. An empty period coincides with none. */
    public long shared(Period other) {
        long from = Math.max(start, other.start);
        long to = Math.min(end, other.end);
        return from < to ? to - from : 0;
    }

    /** Returns whether another period lies within this one. */
    public boolean contains(Period other) {
        return start <= other.start && other.end <= end;
    }
}
