package org.afscn.internal.replan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.afscn.problem.Contact;
import org.afscn.problem.Period;
import org.afscn.problem.Request;
import org.afscn.problem.Window;

/**
 * Finds the request of today that an earlier contact serves. A name alone is the weakest sign, because a new prediction
 * renames passes, and tomorrow's list may use today's names again. No request is given twice.
 */
final class Matching {
    /** One satellite's passes over a station hardly overlap, so this many on either side of a start are all candidates. */
    private static final int NEIGHBOURS = 3;

    private record Claim(Contact contact, Request request, double likeness) {}

    private final Today today;
    private final long settled;
    private final Map<List<String>, NavigableMap<Long, List<Request>>> passes = new HashMap<>();
    private final Map<Contact, Request> served = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** Matches the first contact of each earlier request. */
    Matching(Today today, List<Contact> earlier, long frozenUntil) {
        this.today = today;
        settled = Math.max(today.start, frozenUntil);
        if (!earlier.isEmpty()) {
            today.problem.requests().forEach(this::index);
        }
        for (Contact contact : earlier) {
            namesake(contact)
                    .filter(request -> today.background.isOrder(request)
                            || Today.windowAround(contact, request).isPresent())
                    .ifPresent(request -> give(contact, request));
        }
        earlier.forEach(contact -> orderServedBy(contact).ifPresent(request -> give(contact, request)));
        earlier.stream()
                .filter(contact -> !served.containsKey(contact))
                .flatMap(this::overlappingPasses)
                .filter(claim -> !servedEarlierPeriod(claim))
                .sorted(Comparator.comparingDouble(Claim::likeness).reversed())
                .forEachOrdered(claim -> give(claim.contact(), claim.request()));
        earlier.stream()
                .filter(contact -> contact.period().end() > today.start)
                .forEachOrdered(contact -> namesake(contact).ifPresent(request -> give(contact, request)));
    }

    Optional<Request> requestOf(Contact contact) {
        return Optional.ofNullable(served.get(contact));
    }

    /** Returns whether the list begins within a contact's pass. */
    boolean isUnderWay(Contact contact) {
        return contact.period().start() < today.start
                && overlappingPasses(contact).findAny().isPresent();
    }

    private void index(Request request) {
        for (Window window : request.windows()) {
            if (Today.isPass(request, window)) {
                passes.computeIfAbsent(Today.passesOf(request, window.antenna()), key -> new TreeMap<>())
                        .computeIfAbsent(window.period().start(), time -> new ArrayList<>())
                        .add(request);
            }
        }
    }

    private void give(Contact contact, Request request) {
        if (!served.containsKey(contact) && taken.add(request.name())) {
            served.put(contact, request);
        }
    }

    private Optional<Request> namesake(Contact contact) {
        Request earlier = contact.request();
        return today.problem
                .request(earlier.name())
                .filter(request -> request.satellite().equals(earlier.satellite())
                        || request.satellite().equals(request.name())
                        || earlier.satellite().equals(earlier.name()));
    }

    /** A contact that can no longer change has served its period, though its pass may not be in the list. */
    private Optional<Request> orderServedBy(Contact contact) {
        long time = contact.period().start();
        return time < settled
                ? today.background.orderAt(contact.request().satellite(), time).flatMap(today.problem::request)
                : Optional.empty();
    }

    /** A list that begins within a pass offers the rest of it to the next period. */
    private boolean servedEarlierPeriod(Claim claim) {
        return claim.contact().period().start() < settled
                && today.background.isOrder(claim.request())
                && !orderServedBy(claim.contact()).equals(Optional.of(claim.request()));
    }

    private Stream<Claim> overlappingPasses(Contact contact) {
        NavigableMap<Long, List<Request>> near =
                passes.getOrDefault(Today.passesOf(contact.request(), contact.antenna()), new TreeMap<>());
        Period period = contact.period();
        return Stream.of(near.headMap(period.start(), true).descendingMap(), near.tailMap(period.start(), false))
                .flatMap(side -> side.values().stream().limit(NEIGHBOURS))
                .flatMap(List::stream)
                .flatMap(request -> Today.windowAround(contact, request).stream()
                        .map(window -> new Claim(contact, request, likeness(period, window.period()))));
    }

    private static double likeness(Period one, Period other) {
        return one.shared(other) / (1.0 + Math.max(one.length(), other.length()));
    }
}
