package org.afscn.model;

import static java.util.Objects.requireNonNull;

/**
 * A period in which an antenna serves nobody. No block, turnaround included, may share a minute with it.
 *
 * @param antenna the antenna's name
 * @param start the first minute down
 * @param end the first minute up again
 */
public record Downtime(String antenna, int start, int end) {
    /** Checks that the period is not negative. */
    public Downtime {
        requireNonNull(antenna, "antenna");
        if (end < start) {
            throw new IllegalArgumentException(
                    "The downtime of " + antenna + " ends at " + end + ", before its start " + start);
        }
    }

    /** Returns whether this period shares a minute with {@code [from, to)}. */
    public boolean intersects(int from, int to) {
        return Math.max(from, start) < Math.min(to, end);
    }
}
