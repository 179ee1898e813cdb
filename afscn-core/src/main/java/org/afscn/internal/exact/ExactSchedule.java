package org.afscn.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afscn.model.Objective;

/**
 * A {@link Schedule} in the user's own times.
 *
 * <p>Time that two blocks share is charged to the one that starts later. So the charges add up to the sum of overlaps,
 * and the requests that are charged nothing form a schedule without conflicts.
 */
public final class ExactSchedule {
    private final ExactDay day;
    private final List<Contact> contacts;
    private final Map<String, Contact> byRequest = new HashMap<>();
    private final Map<String, Long> charges = new HashMap<>();

    /** Creates a schedule from at most one contact per request. */
    public ExactSchedule(ExactDay day, List<Contact> contacts) {
        this.day = day;
        this.contacts = contacts.stream()
                .sorted(Comparator.comparingLong(Contact::from)
                        .thenComparing(contact -> contact.request().name()))
                .toList();
        Map<String, Long> busyUntil = new HashMap<>();
        for (Contact contact : this.contacts) {
            byRequest.put(contact.request().name(), contact);
            charges.put(
                    contact.request().name(),
                    contact.shared(contact.from(), busyUntil.getOrDefault(contact.antenna(), contact.from())));
            busyUntil.merge(contact.antenna(), contact.to(), Math::max);
        }
    }

    public ExactDay day() {
        return day;
    }

    /** Returns the contacts, by the start of their blocks. */
    public List<Contact> contacts() {
        return contacts;
    }

    /** Returns a request's contact, or nothing if it is bumped. */
    public Optional<Contact> contact(ExactRequest request) {
        return Optional.ofNullable(byRequest.get(request.name()));
    }

    /** Returns the nanoseconds of overlap that are charged to a request. */
    public long overlap(ExactRequest request) {
        return charges.getOrDefault(request.name(), 0L);
    }

    public Status status(ExactRequest request) {
        if (contact(request).isEmpty()) {
            return Status.BUMPED;
        }
        return overlap(request) > 0 ? Status.OVERLAPPING : Status.SCHEDULED;
    }

    public long count(Status status) {
        return day.requests().stream()
                .filter(request -> status(request) == status)
                .count();
    }

    /** Returns the number of bumped requests, or the minutes of overlap. */
    public BigDecimal value(Objective objective) {
        return switch (objective) {
            case CONFLICTS -> BigDecimal.valueOf(count(Status.BUMPED));
            case OVERLAPS ->
                Minutes.rounded(
                        charges.values().stream().map(BigDecimal::valueOf).reduce(BigDecimal.ZERO, BigDecimal::add));
        };
    }

    /** Returns this schedule with bumped requests added wherever they fit, such as into gaps that a grid hid. */
    public ExactSchedule withGapsFilled() {
        List<Contact> filled = new ArrayList<>(contacts);
        Bookings<Contact> booked = new Bookings<>(contacts);
        for (ExactRequest request : day.requests()) {
            if (status(request) == Status.BUMPED) {
                request.firstGap(day.usableWindows(request), booked).ifPresent(contact -> {
                    filled.add(contact);
                    booked.add(contact);
                });
            }
        }
        return new ExactSchedule(day, filled);
    }
}
