package org.afscn.internal.replan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afscn.problem.Contact;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.TimeForm;
import org.afscn.problem.Window;

/**
 * What a plan can no longer change. It is all that {@code validate} needs to get from the day to the problem that was
 * solved, in which a frozen contact is a required request with one fixed window, and other windows have lost their past.
 *
 * @param until no other contact starts before this, which is {@link #NEVER} if nothing is frozen
 * @param over contacts from before the list that are in no schedule, and may still hold up their satellite or antenna
 */
public record Past(long until, List<Frozen> frozen, List<Contact> over) {
    public static final long NEVER = Long.MIN_VALUE;
    public static final Past NONE = new Past(NEVER, List.of(), List.of());

    /**
     * The contacts of one earlier request, whose name and margins they keep.
     *
     * @param serves the name of the request of today that they stand for, or nothing
     */
    public record Frozen(String serves, List<Contact> contacts) {
        public Request earlier() {
            return contacts.get(0).request();
        }
    }

    /** Spells {@link #until}, if anything is frozen. */
    public Optional<String> frozenUntil(TimeForm form) {
        return until == NEVER ? Optional.empty() : Optional.of(form.format(until));
    }

    /** Returns the problem that is left. Each request asks for as much time as before, so values stay comparable. */
    public Problem applyTo(Problem day) {
        if (equals(NONE)) {
            return day;
        }
        Map<String, Frozen> serving = new HashMap<>();
        frozen.forEach(one -> serving.put(one.serves(), one));
        Earliest earliest = new Earliest(day);
        List<Request> requests = new ArrayList<>();
        for (Frozen one : frozen) {
            if (day.request(one.serves()).isEmpty()) {
                requests.add(pinned(one.earlier(), one));
            }
        }
        for (Request request : day.requests()) {
            Frozen one = serving.get(request.name());
            requests.add(one == null ? cut(request, earliest) : pinned(request, one));
        }
        return requests.equals(day.requests()) ? day : day.with(requests);
    }

    private static Request pinned(Request request, Frozen frozen) {
        List<Long> lengths = frozen.contacts().stream()
                .map(contact -> contact.period().length())
                .sorted()
                .toList();
        long sum = lengths.stream().mapToLong(length -> length).sum();
        Request.Builder builder = terms(frozen.earlier(), request).required(true);
        if (lengths.size() > 1) {
            builder.minDuration(Duration.ofNanos(sum)).minPiece(Duration.ofNanos(lengths.get(0)));
        }
        return withWindows(
                builder,
                request,
                frozen.contacts().stream().map(contact -> window(contact, sum)).toList());
    }

    private static Request cut(Request request, Earliest earliest) {
        if (request.windows().stream()
                .allMatch(window ->
                        earliest.start(request, window) == window.period().start())) {
            return request;
        }
        List<Window> windows = new ArrayList<>();
        for (Window window : request.windows()) {
            long least = Math.min(request.shortest(window), request.minPiece().orElse(Long.MAX_VALUE));
            Period rest =
                    new Period(earliest.start(request, window), window.period().end());
            if (rest.length() >= least) {
                windows.add(window(Contact.in(window, request, rest), request.longest(window)));
            }
        }
        // No plan can mend the past, so a required request that it has missed is bumped like any other.
        Request.Builder builder = terms(request, request).required(request.required() && !windows.isEmpty());
        request.minDuration().ifPresent(least -> builder.minDuration(Duration.ofNanos(least)));
        request.minPiece().ifPresent(least -> builder.minPiece(Duration.ofNanos(least)));
        return withWindows(builder, request, windows);
    }

    private static Request.Builder terms(Request named, Request request) {
        return EarlierPlan.stub(named.name(), request.satellite(), named.turnaround(), named.teardown())
                .priority(request.priority())
                .altitude(request.altitude());
    }

    /** A request asks for its longest window. If that is gone, an empty one that holds no contact stands in for it. */
    private static Request withWindows(Request.Builder builder, Request request, List<Window> windows) {
        windows.forEach(builder::window);
        if (builder.build().asked() < request.asked() && !request.windows().isEmpty()) {
            Window first = request.windows().get(0);
            Period empty = new Period(first.period().start(), first.period().start());
            builder.window(window(Contact.in(first, request, empty), request.asked()));
        }
        return builder.build();
    }

    /** Returns the place of a contact as a window, for contacts up to a length. */
    static Window window(Contact place, long length) {
        return Window.on(place.antenna(), place.start(), place.end())
                .with(place.antennas().subList(1, place.antennas().size()))
                .lasting(Duration.ofNanos(length))
                .spelled(place.form());
    }

    /** When the past leaves each window free. */
    private final class Earliest {
        private final Map<String, Long> antennas = new HashMap<>();
        private final Map<String, Long> satellites = new HashMap<>();
        private final Map<List<String>, Long> passes = new HashMap<>();

        Earliest(Problem day) {
            long start = Today.startOf(day);
            for (Contact contact : over) {
                String satellite = contact.request().satellite();
                day.minGap(satellite)
                        .ifPresent(gap ->
                                satellites.merge(satellite, contact.period().end() + gap, Math::max));
                // With nothing frozen, a contact just before the list may as well have been withdrawn.
                if (until != NEVER || contact.period().end() > start) {
                    contact.antennas()
                            .forEach(
                                    name -> antennas.merge(name, contact.block().end(), Math::max));
                }
                addPass(contact);
            }
            frozen.forEach(one -> addPass(one.contacts().get(0)));
        }

        private void addPass(Contact contact) {
            passes.merge(
                    Today.passesOf(contact.request(), contact.antenna()),
                    contact.period().end(),
                    Math::max);
        }

        long start(Request request, Window window) {
            long start = Math.max(
                    window.period().start(), Math.max(until, satellites.getOrDefault(request.satellite(), NEVER)));
            for (String antenna : window.antennas()) {
                start = Math.max(start, antennas.getOrDefault(antenna, NEVER) + request.turnaround());
            }
            // The rest of a pass that is under way is no new pass, on whichever of the station's antennas.
            return Today.isPass(request, window) && !request.satellite().equals(request.name())
                    ? Math.max(start, passes.getOrDefault(Today.passesOf(request, window.antenna()), NEVER))
                    : start;
        }
    }
}
