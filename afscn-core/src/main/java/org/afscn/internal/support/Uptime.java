package org.afscn.internal.support;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** When antennas, or satellites, are up. */
public final class Uptime {
    /** Is given periods in order of time, and says whether it wants more. */
    @FunctionalInterface
    public interface Visitor {
        boolean visit(long from, long to);
    }

    /** By antenna, the starts of its downtimes by their ends. Those that overlap are joined. */
    private final Map<String, NavigableMap<Long, Long>> down = new HashMap<>();

    public void addDowntime(String antenna, long from, long to) {
        if (from < to) {
            NavigableMap<Long, Long> periods = down.computeIfAbsent(antenna, name -> new TreeMap<>());
            for (Map.Entry<Long, Long> met = periods.higherEntry(from);
                    met != null && met.getValue() < to;
                    met = periods.higherEntry(from)) {
                from = Math.min(from, met.getValue());
                to = Math.max(to, met.getKey());
                periods.remove(met.getKey());
            }
            periods.put(to, from);
        }
    }

    /** Returns whether all of some antennas are up throughout a period. */
    public boolean isUp(List<String> antennas, long from, long to) {
        return from >= to
                || antennas.stream()
                        .map(antenna -> next(antenna, from))
                        .allMatch(met -> met == null || met.getValue() >= to);
    }

    private Map.@Nullable Entry<Long, Long> next(String antenna, long time) {
        return down.getOrDefault(antenna, Collections.emptyNavigableMap()).higherEntry(time);
    }

    /** Visits the parts of a period in which all of some antennas are up. A part may be empty. */
    public void visit(List<String> antennas, long from, long to, Visitor visitor) {
        for (long start = from; ; ) {
            long end = to;
            long resume = Long.MAX_VALUE;
            for (int i = 0; i < antennas.size() && !down.isEmpty(); i++) {
                Map.Entry<Long, Long> next = next(antennas.get(i), start);
                if (next != null && next.getValue() < end) {
                    end = next.getValue();
                    resume = next.getKey();
                }
            }
            if (!visitor.visit(start, Math.max(start, end)) || resume >= to) {
                return;
            }
            start = resume;
        }
    }
}
