package org.afscn.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.afscn.model.Day;
import org.afscn.model.Placement;
import org.afscn.model.Request;
import org.afscn.model.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Sets aside the requests that can be served at no cost whatever the others do. That leaves the optimum as it is, and
 * keeps quiet weeks and very wide windows out of the {@link Grid}.
 */
final class Presolve {
    private final Day day;
    private final List<Pool> pools;
    private final BitSet setAside = new BitSet();

    /** By pool: blocks that are fixed now, and openings whose block is chosen once all others are known. */
    private final List<List<Block>> fixed = new ArrayList<>();

    private final List<List<Opening>> roomy = new ArrayList<>();

    Presolve(Day day) {
        this.day = day;
        pools = Pool.of(day);
        pools.forEach(pool -> roomy.add(takeRoomy(pool)));
        pools.forEach(pool -> fixed.add(takeUncontested(pool)));
    }

    List<Pool> pools() {
        return pools;
    }

    int requestsSetAside() {
        return setAside.cardinality();
    }

    /** Returns a pool's openings for the requests that are left, by first minute. */
    List<Opening> remaining(Pool pool) {
        return pool.openings().stream()
                .filter(opening -> !setAside.get(opening.request()))
                .toList();
    }

    /**
     * Takes the openings that are too wide to be blocked. Another block rules out fewer starts, on one antenna, than
     * the two lengths together; if all of them cannot rule out every start on every antenna, one stays free.
     */
    private List<Opening> takeRoomy(Pool pool) {
        long lengths = pool.openings().stream().mapToLong(Opening::length).sum();
        List<Opening> taken = new ArrayList<>();
        for (Opening opening : pool.openings()) {
            long ruledOut = lengths + opening.length() * pool.openings().size();
            long starts = (opening.last() - opening.first() + 1) * pool.capacity();
            if (opening.length() > 0 && starts > ruledOut && !setAside.get(opening.request())) {
                setAside.set(opening.request());
                taken.add(opening);
            }
        }
        return taken;
    }

    /** Takes the blocks that are empty, or lie wholly in minutes that no more requests can reach than there is room for. */
    private List<Block> takeUncontested(Pool pool) {
        List<Opening> openings = remaining(pool);
        NavigableMap<Long, Long> contested = contestedPeriods(openings, pool.capacity());
        List<Block> taken = new ArrayList<>();
        for (Opening opening : openings) {
            long from = opening.first();
            while (opening.length() > 0 && from <= opening.last()) {
                Map.Entry<Long, Long> period = contested.lowerEntry(from + opening.length());
                if (period == null || period.getValue() <= from) {
                    break;
                }
                from = period.getValue();
            }
            if (from <= opening.last() && !setAside.get(opening.request())) {
                setAside.set(opening.request());
                taken.add(opening.at(from));
            }
        }
        return taken;
    }

    /** Returns the start and end of each period that more than {@code capacity} of the sorted openings cover. */
    private static NavigableMap<Long, Long> contestedPeriods(List<Opening> openings, int capacity) {
        long[] ends = openings.stream().mapToLong(Opening::end).sorted().toArray();
        NavigableMap<Long, Long> periods = new TreeMap<>();
        long from = 0;
        long to = Long.MIN_VALUE;
        // Once opening i has begun, there are too many until all but `capacity` of the first i + 1 have ended.
        for (int i = capacity; i < ends.length; i++) {
            long first = openings.get(i).first();
            if (first < ends[i - capacity]) {
                from = first > to ? first : from;
                to = ends[i - capacity];
                periods.put(from, to);
            }
        }
        return periods;
    }

    /** Returns the schedule of the requests that were set aside and of the others' blocks, which are given by pool. */
    Schedule complete(List<List<Block>> blocks) {
        @Nullable Placement[] placements = new Placement[day.size()];
        for (int index = 0; index < pools.size(); index++) {
            Pool pool = pools.get(index);
            List<Block> decided = new ArrayList<>(fixed.get(index));
            decided.addAll(blocks.get(index));
            List<List<Block>> dealt = pool.deal(decided, roomy.get(index));
            for (int antenna = 0; antenna < dealt.size(); antenna++) {
                for (Block block : dealt.get(antenna)) {
                    Request request = day.requests().get(block.request());
                    int start = (int) (block.from() + request.turnaround());
                    placements[block.request()] =
                            new Placement(request.name(), pool.antennas().get(antenna), start, (int) block.to());
                }
            }
        }
        return new Schedule(Arrays.stream(placements).filter(Objects::nonNull).toList());
    }
}
