package org.afscn.problem;

import org.afscn.InputException;

/**
 * A period in which an antenna serves nobody. No block may share time with it.
 *
 * @param antenna the antenna's name
 * @param period when it is down
 */
public record Downtime(String antenna, Period period) {
    /** Checks that the period is not negative. */
    public Downtime {
        if (period.end() < period.start()) {
            throw new InputException("A downtime of " + antenna + " ends before it starts");
        }
    }
}
