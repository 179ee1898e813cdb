package org.afscn.internal.paper.minutes;

import java.util.List;
import org.afscn.internal.judges.validation.Openings;
import org.afscn.internal.judges.validation.Openings.Opening;
import org.afscn.model.Alternative;
import org.afscn.model.Day;
import org.afscn.model.Downtime;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Window;
import org.jspecify.annotations.Nullable;

/**
 * Rounds a plain problem to whole steps. Certificates and baselines of version 1 hold the checksum of the result, so the
 * rounding must never change.
 *
 * @param openings those of the problem, or null if all its times lie on steps and nothing is rounded
 */
record Steps(long origin, long step, @Nullable Openings openings) {
    Day day(Problem plain) {
        return new Day(
                plain.requests().stream()
                        .map(request -> new org.afscn.model.Request(
                                request.name(),
                                count(request.turnaround()),
                                request.altitude(),
                                places(request).stream()
                                        .map(place -> alternative(request, place))
                                        .toList()))
                        .toList(),
                // Rounded inwards, because the windows already avoid the exact downtime.
                PlainProblems.reachableDowntimes(plain)
                        .filter(down -> ceil(down.period().start())
                                < floor(down.period().end()))
                        .map(down -> new Downtime(
                                down.antenna(),
                                ceil(down.period().start()),
                                floor(down.period().end())))
                        .toList());
    }

    /** Returns what becomes a request's alternatives. */
    List<Opening> places(Request request) {
        return openings == null
                ? request.windows().stream()
                        .map(window -> new Opening(window, window.period()))
                        .toList()
                : openings.of(request, Integer.MAX_VALUE);
    }

    /** A request that fits the window still does, and blocks that are apart in steps are apart in fact. */
    Alternative alternative(Request request, Opening place) {
        Window window = place.window();
        Period period = place.period();
        long duration = request.longest(window);
        if (openings == null) {
            return new Alternative(window.antenna(), floor(period.start()), floor(period.end()), count(duration));
        }
        Period earliest = request.block(new Period(period.start(), period.start() + duration));
        int length = count(earliest.length() + step - 1);
        int lastBlock = floor(request.block(period).end() - earliest.length());
        int firstBlock = ceil(earliest.end()) - length;
        if (firstBlock > lastBlock) {
            // The window is too tight to align the block, which therefore touches one more step, unless it is empty.
            firstBlock = lastBlock;
            length += Integer.signum(length);
        }
        int turnaround = count(request.turnaround());
        return new Alternative(window.antenna(), firstBlock + turnaround, lastBlock + length, length - turnaround);
    }

    long nanos(long steps) {
        return Math.addExact(origin, Math.multiplyExact(steps, step));
    }

    int floor(long time) {
        return Math.toIntExact(Math.floorDiv(time - origin, step));
    }

    private int ceil(long time) {
        return floor(time + step - 1);
    }

    private int count(long length) {
        return Math.toIntExact(length / step);
    }
}
