package org.afscn.internal.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.afscn.internal.exact.Bookings;
import org.afscn.internal.exact.Contact;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.exact.ExactRequest;
import org.afscn.internal.exact.ExactSchedule;
import org.afscn.internal.exact.ExactWindow;
import org.afscn.internal.exact.Minutes;
import org.afscn.internal.format.ScheduleRow;
import org.afscn.model.Objective;

/**
 * Checks the rows of a schedule file in the user's own times, without any grid, and lists every violation.
 *
 * @param schedule the contacts that lie in their windows
 * @param violations by line; the schedule is valid if there are none
 */
public record Audit(ExactSchedule schedule, List<Violation> violations) {
    private static final int MOST_NAMED = 10;

    public Audit {
        violations = violations.stream()
                .sorted(Comparator.comparingLong(Violation::line))
                .toList();
    }

    public static Audit of(ExactDay day, Objective objective, List<ScheduleRow> rows) {
        List<Violation> violations = new ArrayList<>();
        Map<String, ScheduleRow> rowOf = rowsByRequest(day, rows, violations);
        List<Contact> contacts = new ArrayList<>();
        for (ExactRequest request : day.requests()) {
            ScheduleRow row = rowOf.get(request.name());
            if (row == null) {
                violations.add(new Violation(
                        Violation.NO_LINE, request.name() + " has no row. A bumped request needs one too."));
            } else if (row.slot().isPresent()) {
                Contact contact = row.slot().get().contactOf(request);
                List<String> faults = faults(day, contact);
                faults.forEach(fault -> violations.add(
                        new Violation(row.line(), request.name() + " on " + contact.place() + " " + fault + ".")));
                if (isWithin(day, contact)) {
                    contacts.add(contact);
                }
            } else if (objective == Objective.OVERLAPS
                    && !day.usableWindows(request).isEmpty()) {
                violations.add(new Violation(
                        row.line(),
                        request.name()
                                + " is bumped, but minimising overlaps places every request that fits a window."));
            }
        }
        ExactSchedule schedule = new ExactSchedule(day, contacts);
        StatusColumns columns = new StatusColumns(schedule, rowOf);
        violations.addAll(columns.contradictions());
        if (objective == Objective.CONFLICTS) {
            violations.addAll(clashes(schedule.contacts(), rowOf, "."));
        }
        // Amounts can be judged only where the contacts are right; otherwise each mistake would be listed twice.
        if (violations.isEmpty()) {
            violations.addAll(columns.wrongAmounts());
        }
        return new Audit(schedule, violations);
    }

    private static Map<String, ScheduleRow> rowsByRequest(
            ExactDay day, List<ScheduleRow> rows, List<Violation> violations) {
        Set<String> names = day.requests().stream().map(ExactRequest::name).collect(Collectors.toSet());
        Map<String, ScheduleRow> rowOf = new LinkedHashMap<>();
        for (ScheduleRow row : rows) {
            if (!names.contains(row.request())) {
                violations.add(new Violation(row.line(), row.request() + " is no request of this day."));
                continue;
            }
            ScheduleRow first = rowOf.putIfAbsent(row.request(), row);
            if (first != null) {
                violations.add(
                        new Violation(row.line(), row.request() + " already has a row, on line " + first.line() + "."));
            }
        }
        return rowOf;
    }

    /** A contact that misses its window still occupies its antenna, so long as it has a place in the day at all. */
    private static boolean isWithin(ExactDay day, Contact contact) {
        return contact.start() <= contact.end() && contact.end() >= day.from() && contact.from() <= day.to();
    }

    private static List<String> faults(ExactDay day, Contact contact) {
        List<String> faults = new ArrayList<>();
        List<ExactWindow> windows = contact.request().windows().stream()
                .filter(window -> window.antenna().equals(contact.antenna()))
                .toList();
        if (windows.stream().noneMatch(window -> window.allows(contact))) {
            faults.add(whyNotAllowed(contact, windows));
        }
        day.outages(contact.antenna(), contact.from(), contact.to())
                .limit(MOST_NAMED)
                .forEach(outage -> faults.add(
                        "runs into " + Obstacle.of(outage, contact.form()).describe() + ", turnaround included"));
        return faults;
    }

    private static String whyNotAllowed(Contact contact, List<ExactWindow> windows) {
        if (windows.isEmpty()) {
            return "uses an antenna on which it has no window";
        }
        if (contact.end() < contact.start()) {
            return "ends before it starts";
        }
        ExactWindow nearest = Collections.min(
                windows,
                Comparator.comparingLong(window ->
                        Math.max(0, Math.max(window.start() - contact.start(), contact.end() - window.end()))));
        if (nearest.start() <= contact.start() && contact.end() <= nearest.end()) {
            return "lasts " + Minutes.lossless(contact.end() - contact.start()).toPlainString()
                    + " min, but its duration is "
                    + Minutes.lossless(nearest.duration()).toPlainString() + " min";
        }
        return "lies outside its window from " + nearest.form().format(nearest.start()) + " to "
                + nearest.form().format(nearest.end());
    }

    /** Returns a violation for each contact whose block meets earlier ones. */
    static List<Violation> clashes(List<Contact> contacts, Map<String, ScheduleRow> rowOf, String ending) {
        List<Violation> violations = new ArrayList<>();
        Bookings<Contact> earlier = new Bookings<>(List.of());
        for (Contact contact : contacts) {
            String others = earlier.during(contact.antenna(), contact.from(), contact.to())
                    .limit(MOST_NAMED)
                    .map(other -> Obstacle.of(other).describe())
                    .collect(Collectors.joining(" and "));
            if (!others.isEmpty()) {
                String name = contact.request().name();
                violations.add(new Violation(
                        requireNonNull(rowOf.get(name)).line(),
                        name + " on " + contact.place() + " overlaps " + others + ", turnarounds included" + ending));
            }
            earlier.add(contact);
        }
        return violations;
    }
}
