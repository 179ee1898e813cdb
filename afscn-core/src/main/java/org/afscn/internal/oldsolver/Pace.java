package org.afscn.internal.oldsolver;

import org.afscn.model.Objective;

/**
 * How hard a negotiation pushes. Under conflicts even one minute of overlap costs a whole request in the end, so the
 * penalty must grow further, and prices must move more gently while it is high.
 *
 * @param lastPenalty the penalty at the end of a round, as a share of the price unit
 * @param rise how far a sweep raises the price of an overfull cell, as a share of the penalty
 * @param fall how far it cuts the price of a cell with room, likewise
 */
record Pace(double lastPenalty, double rise, double fall) {
    static Pace of(Objective objective) {
        return switch (objective) {
            case CONFLICTS -> new Pace(0.7, 0.75, 0.5);
            case OVERLAPS -> new Pace(0.2, 1, 1);
        };
    }
}
