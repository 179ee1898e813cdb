package org.afscn.internal.compiled;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.afscn.internal.compiled.Resource.Kind;
import org.afscn.internal.support.Uptime;
import org.afscn.problem.Contact;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Window;

/** Turns windows into slots. This is where a rule says what a contact occupies, for every search. */
final class Compiler {
    // Once downtimes have cut the windows into so many openings, a further window gets only a few of its openings. The
    // searches then miss places in a problem that has far more than they could try. The first fit of a required request
    // misses none.
    private static final int MOST_OPENINGS = 200_000;
    private static final int FEW_OPENINGS = 8;

    /** Spreads those few over the windows, so that requests with equal windows get different openings. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private final Problem problem;
    private final Uptime uptime = new Uptime();
    private final Map<String, Integer> requestsOfSatellite = new HashMap<>();
    private final Map<String, Integer> antennas = new HashMap<>();
    private final Map<String, Integer> satellites = new HashMap<>();
    private final List<Resource> resources = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();
    private int extraOpenings;

    // The request whose turn it is, with the resource that keeps its contacts or its satellite's apart, or -1.
    private int number;
    private Request request = Request.named("").build();
    private int ownResource;
    private long minGap;

    Compiler(Problem problem) {
        this.problem = problem;
        problem.downtimes()
                .forEach(down -> uptime.addDowntime(
                        down.antenna(), down.period().start(), down.period().end()));
        problem.antennas().forEach(antenna -> antennas.put(antenna, add(Kind.ANTENNA, antenna)));
        problem.requests().forEach(one -> requestsOfSatellite.merge(one.satellite(), 1, Integer::sum));
    }

    List<Resource> resources() {
        return resources;
    }

    /** Returns the slots by request. Singles come before pieces, and within each the earlier schedule's come first. */
    List<Slot> slots() {
        return slots;
    }

    /** Adds a request's slots, with one for each of its earlier contacts that is still allowed. */
    void add(int index, List<Contact> earlier) {
        number = index;
        request = problem.requests().get(index);
        boolean splits = request.minPiece().orElse(Long.MAX_VALUE) <= request.asked() / 2;
        OptionalLong apart = problem.minGap(request.satellite());
        minGap = apart.orElse(0);
        ownResource = -1;
        if (apart.isPresent() && (splits || requestsOfSatellite.getOrDefault(request.satellite(), 0) > 1)) {
            ownResource = satellites.computeIfAbsent(request.satellite(), name -> add(Kind.SATELLITE, name));
        }
        addAll(false, earlier);
        if (splits) {
            ownResource = ownResource < 0 ? add(Kind.REQUEST, request.name()) : ownResource;
            addAll(true, earlier);
        }
    }

    private int add(Kind kind, String name) {
        resources.add(new Resource(kind, name));
        return resources.size() - 1;
    }

    private void addAll(boolean piece, List<Contact> earlier) {
        for (Contact contact : earlier) {
            request.windows().stream()
                    .filter(window -> allows(window, contact, piece))
                    .findFirst()
                    .ifPresent(window ->
                            add(window, contact.period(), contact.period().length(), piece, true));
        }
        for (Window window : request.windows()) {
            Period all = window.period();
            if (extraOpenings < MOST_OPENINGS || request.required()) {
                extraOpenings += Math.max(0, addOpenings(window, all, piece, Integer.MAX_VALUE) - 1);
            } else if (countOpenings(window, piece) <= FEW_OPENINGS) {
                addOpenings(window, all, piece, FEW_OPENINGS);
            } else {
                long start = all.start() + (long) (number * GOLDEN_RATIO % 1 * all.length());
                addOpenings(
                        window,
                        all,
                        piece,
                        FEW_OPENINGS - addOpenings(window, new Period(start, all.end()), piece, FEW_OPENINGS - 1));
            }
        }
    }

    private boolean allows(Window window, Contact contact, boolean piece) {
        Period period = contact.period();
        return window.period().contains(period)
                && Set.copyOf(window.antennas()).equals(Set.copyOf(contact.antennas()))
                && shortest(window, piece) <= period.length()
                && period.length() <= longest(window, piece)
                && openings(window, period, piece, 1).contains(period);
    }

    private int countOpenings(Window window, boolean piece) {
        return openings(window, window.period(), piece, FEW_OPENINGS + 1).size();
    }

    private int addOpenings(Window window, Period period, boolean piece, int most) {
        List<Period> openings = openings(window, period, piece, most);
        openings.forEach(opening -> add(window, opening, shortest(window, piece), piece, false));
        return openings.size();
    }

    /** Returns the first few openings of a period in which a window's antennas are up for long enough. */
    private List<Period> openings(Window window, Period period, boolean piece, int most) {
        long shortest = shortest(window, piece);
        boolean mayBeEmpty = shortest + request.turnaround() + request.teardown() == 0;
        List<Period> openings = new ArrayList<>(1);
        Period reach = request.block(period);
        uptime.visit(mayBeEmpty ? List.of() : window.antennas(), reach.start(), reach.end(), (from, to) -> {
            Period opening = new Period(from + request.turnaround(), to - request.teardown());
            if (shortest <= Math.min(opening.length(), longest(window, piece))) {
                openings.add(opening);
            }
            return openings.size() < most;
        });
        return openings;
    }

    private long shortest(Window window, boolean piece) {
        return piece ? request.minPiece().orElseThrow() : request.shortest(window);
    }

    private long longest(Window window, boolean piece) {
        return Math.min(
                request.longest(window),
                request.asked() - (piece ? request.minPiece().orElseThrow() : 0));
    }

    /** What is occupied for no time gets no track. */
    private void add(Window window, Period period, long shortest, boolean piece, boolean kept) {
        long longest = Math.min(longest(window, piece), period.length());
        int count = longest + request.turnaround() + request.teardown() > 0
                ? window.antennas().size()
                : 0;
        int[] tracks = new int[count + (ownResource >= 0 && longest + minGap > 0 ? 1 : 0)];
        Arrays.setAll(
                tracks,
                track -> track < count
                        ? requireNonNull(antennas.get(window.antennas().get(track)))
                        : ownResource);
        slots.add(new Slot(
                slots.size(),
                number,
                window,
                period.start(),
                period.end(),
                shortest,
                longest,
                request.longest(window),
                tracks,
                count,
                request.turnaround(),
                request.teardown(),
                minGap,
                piece,
                kept));
    }
}
