package org.afscn.internal.paper.minutes;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Downtime;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Window;

/** A problem is <em>plain</em> if it has only the paper's rules: windows, durations, turnarounds and downtimes. */
public final class PlainProblems {
    private PlainProblems() {}

    public static boolean hasRules(Problem problem) {
        return problem.oneContactPerSatellite()
                || problem.requests().stream()
                        .anyMatch(request -> hasRules(request)
                                || problem.minGap(request.satellite()).isPresent());
    }

    private static boolean hasRules(Request request) {
        return request.required()
                || request.teardown() > 0
                || request.priority().compareTo(BigDecimal.ONE) != 0
                || request.minDuration().isPresent()
                || request.minPiece().isPresent()
                || request.windows().stream()
                        .anyMatch(window -> window.antennas().size() > 1);
    }

    /**
     * Returns a problem without its further rules.
     *
     * @param shrink whether a request asks only for the whole of a window that it could shrink or split into. The
     *     flexibility order then sees that the window is tight, and not that it is useless.
     */
    static Problem of(Problem problem, boolean shrink) {
        if (!hasRules(problem)) {
            return problem;
        }
        Problem.Builder plain = Problem.builder();
        problem.downtimes().forEach(plain::downtime);
        for (Request request : problem.requests()) {
            Request.Builder bare = Request.named(request.name())
                    .turnaround(Duration.ofNanos(request.turnaround()))
                    .altitude(request.altitude());
            for (Window window : request.windows()) {
                Period period = window.period();
                long least =
                        Math.min(request.shortest(window), request.minPiece().orElse(Long.MAX_VALUE));
                long length = Math.min(
                        request.longest(window), shrink && least <= period.length() ? period.length() : Long.MAX_VALUE);
                bare.window(Window.on(window.antenna(), Nanos.instant(period.start()), Nanos.instant(period.end()))
                        .lasting(Duration.ofNanos(length))
                        .spelled(window.form()));
            }
            plain.request(bare.build());
        }
        return plain.build();
    }

    /** Returns a request without its leave to shrink or split. What serves it serves the given one as well. */
    public static Request whole(Request request) {
        Request.Builder whole = Request.named(request.name())
                .satellite(request.satellite())
                .priority(request.priority())
                .required(request.required())
                .altitude(request.altitude())
                .duration(Duration.ofNanos(request.asked()))
                .turnaround(Duration.ofNanos(request.turnaround()))
                .teardown(Duration.ofNanos(request.teardown()));
        request.windows().forEach(window -> whole.window(window.lasting(Duration.ofNanos(request.longest(window)))));
        return whole.build();
    }

    /** Returns the parts of the downtimes that lie on the problem's antennas and in its period. */
    static Stream<Downtime> reachableDowntimes(Problem plain) {
        Set<String> antennas = Set.copyOf(plain.antennas());
        Period all = plain.period();
        return plain.downtimes().stream()
                .filter(down ->
                        antennas.contains(down.antenna()) && down.period().shared(all) > 0)
                .map(down -> new Downtime(
                        down.antenna(),
                        new Period(
                                Math.max(all.start(), down.period().start()),
                                Math.min(all.end(), down.period().end()))))
                .distinct();
    }

    /** Returns every time and length. */
    static LongStream times(Problem plain) {
        return LongStream.concat(
                plain.requests().stream()
                        .flatMapToLong(request -> LongStream.concat(
                                LongStream.of(request.turnaround()),
                                request.windows().stream()
                                        .flatMapToLong(window -> LongStream.of(
                                                window.period().start(),
                                                window.period().end(),
                                                request.longest(window))))),
                reachableDowntimes(plain)
                        .flatMapToLong(down -> LongStream.of(
                                down.period().start(), down.period().end())));
    }
}
