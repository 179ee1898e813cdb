package org.afscn.internal.judges.reasons;

import java.util.List;
import org.afscn.problem.Obstacle;
import org.afscn.problem.Reason;
import org.afscn.problem.Request;

/** Why a request lost out. */
public record Explanation(
        Request request, Kind kind, boolean fitsNowhere, String text, List<Obstacle> obstacles, boolean complete)
        implements Reason {
    @Override
    public String toString() {
        return request + " is " + kind + ". " + text;
    }
}
