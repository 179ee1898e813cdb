package org.afscn.model;

import static java.util.Objects.requireNonNull;

/**
 * One way to serve a request: a contact of {@code duration} minutes on an antenna, within a window.
 *
 * <p>The duration belongs to the alternative, because a pass that takes its whole window lasts longer over one station
 * than over another. A window shorter than the duration is allowed, and cannot be used.
 *
 * @param antenna the antenna's name
 * @param start the first minute of the window
 * @param end the minute after the window
 * @param duration the length of the contact, without the turnaround
 */
public record Alternative(String antenna, int start, int end, int duration) {
    /** Checks that the window and the duration are not negative. */
    public Alternative {
        requireNonNull(antenna, "antenna");
        if (end < start) {
            throw new IllegalArgumentException(
                    "The window on " + antenna + " ends at " + end + ", before its start " + start);
        }
        if (duration < 0) {
            throw new IllegalArgumentException("The duration on " + antenna + " is negative: " + duration);
        }
    }

    /** Returns the latest start of the contact, which is before {@link #start} if the window is too short. */
    public int latestStart() {
        return end - duration;
    }
}
