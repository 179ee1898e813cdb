package org.afscn.model;

import java.util.List;

/**
 * A proposed solution, which may be invalid. A request without a placement is bumped.
 *
 * @param placements the placements, in any order
 */
public record Schedule(List<Placement> placements) {
    /** Copies the placements. */
    public Schedule {
        placements = List.copyOf(placements);
    }
}
