package org.afscn.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Cuts downtimes out of windows. */
final class Uptime {
    /** By antenna, its downtimes with those that overlap joined, by their ends. */
    private final Map<String, NavigableMap<Long, Period>> down = new HashMap<>();

    Uptime(List<Downtime> sorted) {
        for (Downtime downtime : sorted) {
            Period period = downtime.period();
            if (period.start() < period.end()) {
                NavigableMap<Long, Period> periods = down.computeIfAbsent(downtime.antenna(), name -> new TreeMap<>());
                if (!periods.isEmpty() && periods.lastKey() > period.start()) {
                    Period last = periods.pollLastEntry().getValue();
                    period = new Period(last.start(), Math.max(last.end(), period.end()));
                }
                periods.put(period.end(), period);
            }
        }
    }

    void addUsableParts(Request request, Window window, List<Window> usable) {
        Period reach = request.block(window.period());
        long from = reach.start();
        boolean hasBlock =
                request.block(new Period(0, request.shortest(window))).length() > 0;
        if (hasBlock && !down.isEmpty()) {
            for (Period period : downtimes(window, reach)) {
                addIfLongEnough(request, window, new Period(from, Math.max(from, period.start())), usable);
                from = Math.min(reach.end(), Math.max(from, period.end()));
            }
        }
        addIfLongEnough(request, window, new Period(from, reach.end()), usable);
    }

    private List<Period> downtimes(Window window, Period reach) {
        List<Period> met = new ArrayList<>();
        for (String antenna : window.antennas()) {
            NavigableMap<Long, Period> periods = down.get(antenna);
            if (periods != null) {
                periods.tailMap(reach.start(), false).values().stream()
                        .takeWhile(period -> period.start() < reach.end())
                        .forEach(met::add);
            }
        }
        met.sort(Comparator.comparingLong(Period::start));
        return met;
    }

    private static void addIfLongEnough(Request request, Window window, Period free, List<Window> usable) {
        Period part = request.contactWithin(free);
        if (part.length()
                >= Math.min(request.shortest(window), request.minPiece().orElse(Long.MAX_VALUE))) {
            usable.add(
                    part.equals(window.period())
                            ? window
                            : window.part(part.start(), part.end(), request.longest(window)));
        }
    }
}
