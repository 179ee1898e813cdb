package org.afscn.internal.explain;

import java.util.List;
import org.afscn.internal.exact.Status;

/**
 * Why a request is bumped or overlapping.
 *
 * @param fitsNowhere whether it would be bumped even if it were the only request
 * @param reason a sentence or two about the request, without its name
 * @param obstacles for a bumped request, what is in its windows; for an overlapping one, what it overlaps
 * @param complete whether those are all the obstacles, or only the first of very many
 */
public record Explanation(
        String request, Status status, boolean fitsNowhere, String reason, List<Obstacle> obstacles, boolean complete) {
    public Explanation {
        obstacles = List.copyOf(obstacles);
    }
}
