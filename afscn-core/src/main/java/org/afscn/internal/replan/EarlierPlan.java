package org.afscn.internal.replan;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.afscn.internal.files.schedule.CalendarEvent;
import org.afscn.internal.files.schedule.ScheduleCsv;
import org.afscn.problem.Contact;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;

/**
 * The plan that is replanned. Its contacts need not be valid any more.
 *
 * @param over what was already over when it was made
 * @param events its calendar, if that is known
 */
public record EarlierPlan(List<Contact> contacts, List<Contact> over, List<CalendarEvent> events) {
    public static final EarlierPlan NONE = new EarlierPlan(List.of(), List.of(), List.of());

    /** The name of a pass or an order: a satellite and a time, and perhaps what tells it from a namesake. */
    private static final Pattern DATED =
            Pattern.compile("^(.*) (?:\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d|-?\\d+(?:\\.\\d+)?)(?: at .*)?(?: #\\d+)?$");

    /**
     * Reads a schedule file. That names neither satellites nor margins, so they come from the result that it is part of, or
     * else from today's request of the same name, or else from the satellite that its name starts with.
     *
     * @param stored what that result holds, if it was found
     */
    public static EarlierPlan read(Path file, EarlierPlan stored, Problem today) throws IOException {
        Map<String, Request> known = new HashMap<>();
        stored.contacts.forEach(contact -> known.put(contact.request().name(), contact.request()));
        Map<String, Request> bySatellite = new HashMap<>();
        today.requests().forEach(request -> bySatellite.putIfAbsent(request.satellite(), request));
        Function<String, Request> guess = name -> today.request(name)
                .or(() ->
                        Optional.ofNullable(bySatellite.get(DATED.matcher(name).replaceFirst("$1"))))
                .map(like -> stub(name, like.satellite(), like.turnaround(), like.teardown()))
                .orElseGet(() -> Request.named(name))
                .build();
        List<Contact> contacts = ScheduleCsv.read(file, today).stream()
                .flatMap(row ->
                        row.place().map(place -> place.contactOf(known.computeIfAbsent(row.request(), guess))).stream())
                .toList();
        return new EarlierPlan(contacts, stored.over, stored.events);
    }

    static Request.Builder stub(String name, String satellite, long turnaround, long teardown) {
        return Request.named(name)
                .satellite(satellite)
                .turnaround(Duration.ofNanos(turnaround))
                .teardown(Duration.ofNanos(teardown));
    }

    /** Returns whether a contact had the whole of its window. */
    static boolean isWhole(Contact contact) {
        return contact.request().windows().stream()
                .anyMatch(window -> window.period().equals(contact.period()));
    }
}
