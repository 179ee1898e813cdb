package org.afscn.internal.paper.minutes;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.afscn.InputException;
import org.afscn.internal.judges.validation.Openings;
import org.afscn.internal.judges.validation.Openings.Opening;
import org.afscn.internal.support.Nanos;
import org.afscn.model.Alternative;
import org.afscn.model.Day;
import org.afscn.model.Placement;
import org.afscn.problem.Contact;
import org.afscn.problem.Downtime;
import org.afscn.problem.Objective;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;
import org.afscn.problem.TimeForm;
import org.afscn.problem.Window;

/**
 * A problem as the paper's {@link Day}, which counts whole steps and has none of the rules of real networks. A step is a
 * minute, except where a factory method says otherwise.
 *
 * <p>If the view {@link #isExact is exact}, the two are the same problem. Otherwise the further rules are left out, and each
 * block is widened to the steps that it touches. Nothing that is proven of such a day holds for the problem.
 */
public final class MinuteView {
    /** Nanoseconds hold about 150 million minutes on either side of the origin. */
    private static final int MOST_MINUTES = 70_000_000;

    private final Problem problem;
    private final Problem plain;
    private final Steps steps;
    private final Day day;
    private final boolean exact;

    private MinuteView(Problem problem, Problem plain, Steps steps, Day day, boolean exact) {
        this.problem = problem;
        this.plain = plain;
        this.steps = steps;
        this.day = day;
        this.exact = exact;
    }

    /** Views a problem. Plain numbers keep their origin, and timestamps count from the midnight before the first window. */
    public static MinuteView of(Problem problem) {
        return of(problem, Nanos.MINUTE, true);
    }

    /** Views a problem on the grid of so many seconds on which a certificate of version 1 gives its prices. */
    public static MinuteView ofVersionOne(Problem problem, int seconds) {
        return of(problem, seconds * Nanos.SECOND, false);
    }

    private static MinuteView of(Problem problem, long step, boolean keepOrigin) {
        Problem plain = PlainProblems.of(problem, keepOrigin);
        boolean onSteps = PlainProblems.times(plain).allMatch(time -> time % step == 0);
        boolean sameNumbers =
                plain.form().kind() == TimeForm.Kind.NUMBER && (keepOrigin || (onSteps && step == Nanos.MINUTE));
        long first = plain.requests().stream()
                .flatMap(request -> request.windows().stream())
                .mapToLong(window -> window.period().start())
                .min()
                .orElse(0);
        Steps steps =
                new Steps(sameNumbers ? 0 : plain.form().midnight(first), step, onSteps ? null : new Openings(plain));
        return new MinuteView(problem, plain, steps, steps.day(plain), onSteps && !PlainProblems.hasRules(problem));
    }

    /** Makes a problem of a day. If its minutes are too large for nanoseconds, each becomes a second. */
    public static MinuteView of(Day day) {
        boolean fits = day.requests().stream()
                        .flatMapToLong(request -> request.alternatives().stream()
                                .flatMapToLong(one ->
                                        LongStream.of(one.start(), one.end(), one.duration(), request.turnaround())))
                        .allMatch(minute -> Math.abs(minute) <= MOST_MINUTES)
                && day.downtimes().stream()
                        .allMatch(down -> down.start() >= -MOST_MINUTES && down.end() <= MOST_MINUTES);
        Steps steps = new Steps(0, fits ? Nanos.MINUTE : Nanos.SECOND, null);
        Problem.Builder builder = Problem.builder();
        for (org.afscn.model.Request request : day.requests()) {
            Request.Builder exact = Request.named(request.name())
                    .turnaround(Duration.ofNanos(steps.nanos(request.turnaround())))
                    .altitude(request.altitude());
            for (Alternative one : request.alternatives()) {
                exact.window(Window.on(
                                one.antenna(),
                                Nanos.instant(steps.nanos(one.start())),
                                Nanos.instant(steps.nanos(one.end())))
                        .lasting(Duration.ofNanos(steps.nanos(one.duration())))
                        .spelled(TimeForm.MINUTES));
            }
            builder.request(exact.build());
        }
        day.downtimes()
                .forEach(down -> builder.downtime(
                        new Downtime(down.antenna(), new Period(steps.nanos(down.start()), steps.nanos(down.end())))));
        Problem problem = builder.build();
        return new MinuteView(problem, problem, steps, day, true);
    }

    /** Returns the objective that is the same as one of the paper's. */
    public static Objective objective(org.afscn.model.Objective objective) {
        return switch (objective) {
            case CONFLICTS -> Objective.CONFLICTS;
            case OVERLAPS -> Objective.OVERLAPS;
        };
    }

    /** Returns the objective of the paper under which requests are placed in the same way. */
    public static org.afscn.model.Objective nearest(Objective objective) {
        return objective.doubleBooks() ? org.afscn.model.Objective.OVERLAPS : org.afscn.model.Objective.CONFLICTS;
    }

    public Problem problem() {
        return problem;
    }

    public Day day() {
        return day;
    }

    /** Returns whether the day has the same schedules as the problem, as far as they start on a step. */
    public boolean isExact() {
        return exact;
    }

    /** Returns whether the day is exact, and the objective is one of the paper's. */
    public boolean isExactFor(Objective objective) {
        return exact && objective(nearest(objective)).equals(objective);
    }

    /** Returns the length of a step, in nanoseconds. */
    public long step() {
        return steps.step();
    }

    /** Returns the time at which a step begins, or throws {@link ArithmeticException} if that is out of range. */
    public long nanos(long step) {
        return steps.nanos(step);
    }

    /** Converts a value of one of the paper's objectives into the day's requests or steps. The view must be exact. */
    public long count(Objective objective, BigDecimal value) {
        return Math.round(value.doubleValue() * (objective.doubleBooks() ? (double) Nanos.MINUTE / step() : 1));
    }

    /**
     * Returns a schedule of the day in exact times, for the validator to judge.
     *
     * @throws InputException if a placement is for no request
     */
    public Schedule exact(org.afscn.model.Schedule schedule) {
        return Schedule.of(
                problem, schedule.placements().stream().map(this::contact).toList());
    }

    /** Returns a schedule in the day's steps, in the order of the requests. The view must be exact. */
    public org.afscn.model.Schedule inSteps(Schedule schedule) {
        return new org.afscn.model.Schedule(problem.requests().stream()
                .flatMap(request -> schedule.contacts(request).stream())
                .map(contact -> new Placement(
                        contact.request().name(),
                        contact.antenna(),
                        steps.floor(contact.period().start()),
                        steps.floor(contact.period().end())))
                .toList());
    }

    private Contact contact(Placement placement) {
        Request request = problem.request(placement.request())
                .orElseThrow(() -> new InputException(placement.request() + " is no request of this day"));
        Request bare = plain.request(placement.request()).orElseThrow();
        for (Opening opening : steps.places(bare)) {
            Alternative widened = steps.alternative(bare, opening);
            if (widened.antenna().equals(placement.antenna())
                    && widened.duration() == (long) placement.end() - placement.start()
                    && widened.start() <= placement.start()
                    && placement.end() <= widened.end()) {
                long start = Math.max(opening.period().start(), nanos(placement.start()) + bare.turnaround() % step());
                return Contact.in(opening.window(), request, new Period(start, start + bare.longest(opening.window())));
            }
        }
        Period asWritten = new Period(clamped(placement.start()), clamped(placement.end()));
        return Contact.on(List.of(placement.antenna()), request, asWritten, problem.form());
    }

    private long clamped(int step) {
        long most = (Long.MAX_VALUE - Math.abs(steps.origin())) / step();
        return nanos(Math.max(-most, Math.min(most, step)));
    }
}
