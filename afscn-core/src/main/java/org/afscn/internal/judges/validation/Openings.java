package org.afscn.internal.judges.validation;

import java.util.ArrayList;
import java.util.List;
import org.afscn.problem.Downtime;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Window;

/**
 * The parts of a request's windows that the downtimes leave, worked out from both as the user gave them. The searches have
 * their own way to these, so a window that they lose is still counted against their bound.
 */
public final class Openings {
    /**
     * A part of a window.
     *
     * @param period where a contact may lie
     */
    public record Opening(Window window, Period period) {}

    private final Bookings<Downtime> downtimes;

    public Openings(Problem problem) {
        downtimes = Bookings.ofDowntimes(problem.downtimes());
    }

    /** Returns the first few openings of each window that are long enough for a contact or a piece. */
    public List<Opening> of(Request request, int mostPerWindow) {
        List<Opening> openings = new ArrayList<>(request.windows().size());
        request.windows().forEach(window -> openings.addAll(of(request, window, mostPerWindow)));
        return openings;
    }

    /** Returns whether a request has any opening. */
    public boolean exist(Request request) {
        return request.windows().stream()
                .anyMatch(window -> !of(request, window, 1).isEmpty());
    }

    /** Returns the first few openings of one window. */
    public List<Opening> of(Request request, Window window, int most) {
        long least = Math.min(request.shortest(window), request.minPiece().orElse(Long.MAX_VALUE));
        // A block of no length shares time with nothing.
        List<String> antennas = request.block(new Period(0, least)).length() > 0 ? window.antennas() : List.of();
        List<Opening> openings = new ArrayList<>(1);
        for (Period rest = request.block(window.period()); openings.size() < most; ) {
            Period down = new Period(rest.end(), Long.MAX_VALUE);
            for (String antenna : antennas) {
                for (Downtime first : downtimes.during(antenna, rest, 1)) {
                    down = first.period().start() < down.start() ? first.period() : down;
                }
            }
            Period part = new Period(
                    rest.start() + request.turnaround(), Math.max(rest.start(), down.start()) - request.teardown());
            if (part.length() >= least) {
                openings.add(new Opening(window, part));
            }
            if (down.end() >= rest.end()) {
                break;
            }
            rest = new Period(down.end(), rest.end());
        }
        return openings;
    }
}
