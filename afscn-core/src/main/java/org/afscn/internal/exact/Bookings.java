package org.afscn.internal.exact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Periods by antenna, to look up those that meet a stretch of time. */
public final class Bookings<P extends Period> {
    private static final class Antenna<P> {
        final NavigableMap<Long, List<P>> byStart = new TreeMap<>();
        long longest;
    }

    private final Map<String, Antenna<P>> antennas = new HashMap<>();

    public Bookings(Collection<P> periods) {
        periods.forEach(this::add);
    }

    public void add(P period) {
        Antenna<P> antenna = antennas.computeIfAbsent(period.antenna(), name -> new Antenna<>());
        antenna.byStart
                .computeIfAbsent(period.from(), start -> new ArrayList<>())
                .add(period);
        antenna.longest = Math.max(antenna.longest, period.to() - period.from());
    }

    /** Returns the periods that share time with {@code [from, to)}, by start and then in the order added. */
    public Stream<P> during(String antenna, long from, long to) {
        Antenna<P> booked = antennas.get(antenna);
        if (booked == null || to <= from) {
            return Stream.empty();
        }
        return booked.byStart.subMap(from - booked.longest, to).values().stream()
                .flatMap(List::stream)
                .filter(period -> period.shared(from, to) > 0);
    }

    /** Returns the periods that a request's block could meet somewhere in a window. */
    public Stream<P> around(ExactRequest request, ExactWindow window) {
        return during(window.antenna(), window.start() - request.turnaround(), window.end());
    }
}
