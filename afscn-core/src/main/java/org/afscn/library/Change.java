package org.afscn.library;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.afscn.problem.Contact;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;

/** How a request's contacts differ from those of the previous schedule. Immutable. */
public final class Change {
    /** What happened to the request. */
    public enum Kind {
        /** It has other antennas or times. */
        MOVED,
        /** It is bumped now, or is no longer asked for. */
        DROPPED,
        /** It had no contact before. */
        ADDED;

        /** Returns the word used in files. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final String request;
    private final List<Contact> before;
    private final List<Contact> after;

    private Change(String request, List<Contact> before, List<Contact> after) {
        this.request = request;
        this.before = List.copyOf(before);
        this.after = after;
    }

    /** Returns the changes in the order of the requests, and then those of requests that are gone. */
    static List<Change> between(List<Contact> previous, Schedule schedule) {
        Map<String, List<Contact>> earlier = previous.stream()
                .collect(Collectors.groupingBy(
                        contact -> contact.request().name(), LinkedHashMap::new, Collectors.toList()));
        List<Change> changes = new ArrayList<>();
        for (Request request : schedule.problem().requests()) {
            List<Contact> before = earlier.getOrDefault(request.name(), List.of());
            earlier.remove(request.name());
            if (!Set.copyOf(before).equals(Set.copyOf(schedule.contacts(request)))) {
                changes.add(new Change(request.name(), before, schedule.contacts(request)));
            }
        }
        earlier.forEach((gone, before) -> changes.add(new Change(gone, before, List.of())));
        return List.copyOf(changes);
    }

    /** Returns the request's name. */
    public String request() {
        return request;
    }

    /** Returns what happened to it. */
    public Kind kind() {
        if (before.isEmpty()) {
            return Kind.ADDED;
        }
        return after.isEmpty() ? Kind.DROPPED : Kind.MOVED;
    }

    /** Returns its contacts in the previous schedule. */
    public List<Contact> before() {
        return before;
    }

    /** Returns its contacts now. */
    public List<Contact> after() {
        return after;
    }

    @Override
    public String toString() {
        return request + " is " + kind() + "." + places(" It was on ", before) + places(" It is now on ", after);
    }

    private static String places(String lead, List<Contact> contacts) {
        return contacts.isEmpty()
                ? ""
                : contacts.stream().map(Contact::place).collect(Collectors.joining(" and ", lead, "."));
    }
}
