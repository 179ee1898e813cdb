package org.afscn.internal.explain;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afscn.internal.exact.Bookings;
import org.afscn.internal.exact.Contact;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.exact.ExactRequest;
import org.afscn.internal.exact.ExactSchedule;
import org.afscn.internal.exact.ExactWindow;
import org.afscn.internal.exact.Minutes;
import org.afscn.internal.exact.Status;

/** Finds what stands in the way of each request that a schedule bumps or overlaps. */
public final class Explainer {
    /** These keep the result small when thousands of requests want the same long window. */
    private static final int MOST_IN_ALL = 100_000;

    private static final int MOST_EACH = 100;
    private static final int MOST_IN_REASON = 5;

    private final ExactSchedule schedule;
    private final ExactDay day;
    private final Bookings<Contact> booked;
    private final int mostObstacles;

    private Explainer(ExactSchedule schedule) {
        this.schedule = schedule;
        day = schedule.day();
        booked = new Bookings<>(schedule.contacts());
        long explained = day.requests().size() - schedule.count(Status.SCHEDULED);
        mostObstacles = (int) Math.min(MOST_EACH, Math.max(2, MOST_IN_ALL / Math.max(1, explained)));
    }

    /** Returns the explanations for a valid schedule, in the order of the requests. */
    public static List<Explanation> explain(ExactSchedule schedule) {
        Explainer explainer = new Explainer(schedule);
        return schedule.day().requests().stream()
                .filter(request -> schedule.status(request) != Status.SCHEDULED)
                .map(request -> schedule.contact(request)
                        .map(explainer::overlapping)
                        .orElseGet(() -> explainer.bumped(request)))
                .toList();
    }

    private Explanation overlapping(Contact contact) {
        ExactRequest request = contact.request();
        List<Obstacle> obstacles = booked.during(contact.antenna(), contact.from(), contact.to())
                .filter(other -> !other.request().name().equals(request.name()))
                .limit(mostObstacles + 1)
                .map(Obstacle::of)
                .toList();
        String reason = "Overlaps " + list(obstacles) + ", turnarounds included; "
                + Minutes.rounded(schedule.overlap(request)).toPlainString() + " min of that count against it.";
        return explanation(request, false, reason, obstacles);
    }

    private Explanation bumped(ExactRequest request) {
        List<ExactWindow> usable = day.usableWindows(request);
        Set<Obstacle> found = new LinkedHashSet<>();
        Iterator<ExactWindow> windows = usable.iterator();
        while (windows.hasNext() && found.size() <= mostObstacles) {
            booked.around(request, windows.next())
                    .limit(mostObstacles + 1)
                    .map(Obstacle::of)
                    .forEach(found::add);
        }
        boolean allSeen = found.size() <= mostObstacles;
        request.windows().forEach(window -> fixedObstacles(request, window).forEach(found::add));
        List<Obstacle> obstacles = List.copyOf(found);
        if (usable.isEmpty()) {
            String cause = obstacles.isEmpty() ? "it lists no antenna that is in service" : list(obstacles);
            return explanation(request, true, "Fits none of its windows, even alone: " + cause + ".", obstacles);
        }
        Optional<Contact> gap = allSeen ? request.firstGap(usable, booked) : Optional.empty();
        String reason = gap.map(free -> "There is room on " + free.place() + ", which the search did not find in time.")
                .orElseGet(() -> "Blocked by " + list(obstacles) + ".");
        return explanation(request, false, reason, obstacles);
    }

    /** Returns the obstacles that no other schedule would remove. */
    private Stream<Obstacle> fixedObstacles(ExactRequest request, ExactWindow window) {
        if (!window.isLongEnough()) {
            return Stream.of(Obstacle.tooShort(window));
        }
        return day.outages(window.antenna(), window.start() - request.turnaround(), window.end())
                .limit(mostObstacles + 1)
                .map(outage -> Obstacle.of(outage, window.form()));
    }

    private Explanation explanation(
            ExactRequest request, boolean fitsNowhere, String reason, List<Obstacle> obstacles) {
        return new Explanation(
                request.name(),
                schedule.status(request),
                fitsNowhere,
                reason,
                obstacles.subList(0, Math.min(mostObstacles, obstacles.size())),
                obstacles.size() <= mostObstacles);
    }

    private String list(List<Obstacle> obstacles) {
        String first =
                obstacles.stream().limit(MOST_IN_REASON).map(Obstacle::describe).collect(Collectors.joining("; "));
        if (obstacles.size() > mostObstacles) {
            return first + "; and more";
        }
        return obstacles.size() > MOST_IN_REASON
                ? first + "; and " + (obstacles.size() - MOST_IN_REASON) + " more"
                : first;
    }
}
