package org.afscn.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Contacts for the requests of a problem, which may break its rules. A request without one is bumped. Immutable.
 *
 * <p>Time that two blocks share is charged to the one that starts later. So the charges add up to the sum of overlaps, and
 * the requests that are charged nothing form a schedule without conflicts.
 */
public final class Schedule {
    /** What a schedule does with a request. */
    public enum Status {
        /** Placed, and clear of every other scheduled request. */
        SCHEDULED,
        /** Placed on time that another request already has. */
        OVERLAPPING,
        /** Not placed. */
        BUMPED;

        /** Returns the word used in files. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Problem problem;
    private final List<Contact> contacts;
    private final Map<String, List<Contact>> byRequest = new HashMap<>();
    private final IdentityHashMap<Contact, Long> charges = new IdentityHashMap<>();

    private Schedule(Problem problem, Collection<Contact> contacts) {
        this.problem = problem;
        this.contacts = contacts.stream()
                .sorted(Comparator.<Contact>comparingLong(
                                contact -> contact.block().start())
                        .thenComparing(contact -> contact.request().name()))
                .toList();
        Map<String, Long> busyUntil = new HashMap<>();
        for (Contact contact : this.contacts) {
            byRequest
                    .computeIfAbsent(contact.request().name(), name -> new ArrayList<>(1))
                    .add(contact);
            Period block = contact.block();
            for (String antenna : contact.antennas()) {
                long shared = block.shared(new Period(block.start(), busyUntil.getOrDefault(antenna, block.start())));
                if (shared > 0) {
                    charges.merge(contact, shared, Long::sum);
                }
                busyUntil.merge(antenna, block.end(), Math::max);
            }
        }
    }

    /** Returns the schedule that has these contacts. */
    public static Schedule of(Problem problem, Collection<Contact> contacts) {
        return new Schedule(problem, contacts);
    }

    /** Returns the problem. */
    public Problem problem() {
        return problem;
    }

    /** Returns the contacts, by the start of their blocks. */
    public List<Contact> contacts() {
        return contacts;
    }

    /** Returns a request's contacts in order of time: none if it is bumped, and two if it is split. */
    public List<Contact> contacts(Request request) {
        return Collections.unmodifiableList(byRequest.getOrDefault(request.name(), List.of()));
    }

    /** Returns the nanoseconds for which a request is served. */
    public long served(Request request) {
        return contacts(request).stream()
                .mapToLong(contact -> contact.period().length())
                .sum();
    }

    /** Returns the nanoseconds of overlap that are charged to one of the {@link #contacts()}, over all its antennas. */
    public long overlap(Contact contact) {
        return charges.getOrDefault(contact, 0L);
    }

    /** Returns what becomes of a request. */
    public Status status(Request request) {
        List<Contact> own = contacts(request);
        if (own.isEmpty()) {
            return Status.BUMPED;
        }
        return own.stream().anyMatch(charges::containsKey) ? Status.OVERLAPPING : Status.SCHEDULED;
    }

    /** Returns the number of requests with a status. */
    public long count(Status status) {
        return problem.requests().stream()
                .filter(request -> status(request) == status)
                .count();
    }

    /** Returns what each satellite asked for and gets, in the order of their first requests. */
    public List<Service> service() {
        return Service.bySatellite(this);
    }
}
