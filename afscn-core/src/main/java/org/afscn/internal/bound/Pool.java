package org.afscn.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.afscn.model.Alternative;
import org.afscn.model.Day;
import org.afscn.model.Request;

/**
 * Antennas that no request can tell apart. They act as one resource that holds as many blocks as it has antennas, which
 * spares the search their symmetry.
 *
 * @param antennas the names, sorted
 * @param openings what each of the antennas offers, by first minute
 */
record Pool(List<String> antennas, List<Opening> openings) {
    /** Groups the antennas that offer every request the same usable alternatives. */
    static List<Pool> of(Day day) {
        Map<String, List<Opening>> offers = new HashMap<>();
        for (int index = 0; index < day.size(); index++) {
            Request request = day.requests().get(index);
            long turnaround = request.turnaround();
            for (Alternative usable : day.usableAlternatives(request)) {
                offers.computeIfAbsent(usable.antenna(), antenna -> new ArrayList<>())
                        .add(new Opening(
                                index,
                                usable.start() - turnaround,
                                usable.latestStart() - turnaround,
                                turnaround + usable.duration()));
            }
        }
        Map<List<Opening>, List<String>> alike = new LinkedHashMap<>();
        for (String antenna : day.antennas()) {
            List<Opening> offer = offers.get(antenna);
            if (offer != null) {
                offer.sort(Comparator.comparingLong(Opening::first));
                alike.computeIfAbsent(offer, key -> new ArrayList<>()).add(antenna);
            }
        }
        List<Pool> pools = new ArrayList<>();
        alike.forEach((offer, antennas) -> pools.add(new Pool(antennas, offer)));
        return pools;
    }

    int capacity() {
        return antennas.size();
    }

    /**
     * Deals blocks out to the antennas. In order of time, each goes to the antenna that is free first. That keeps as
     * many antennas busy as there are blocks, or all of them, so the antennas overlap no more than the pool did.
     *
     * @param blocks blocks whose times are decided
     * @param roomy openings that are sure to have a free block on some antenna; see {@link Presolve}
     * @return each antenna's blocks
     */
    List<List<Block>> deal(List<Block> blocks, List<Opening> roomy) {
        List<List<Block>> dealt = new ArrayList<>();
        antennas.forEach(antenna -> dealt.add(new ArrayList<>()));
        long[] busyUntil = new long[capacity()];
        Arrays.fill(busyUntil, Long.MIN_VALUE);
        for (Block block :
                blocks.stream().sorted(Comparator.comparingLong(Block::from)).toList()) {
            int antenna = 0;
            for (int other = 1; other < busyUntil.length; other++) {
                antenna = busyUntil[other] < busyUntil[antenna] ? other : antenna;
            }
            busyUntil[antenna] = Math.max(busyUntil[antenna], block.to());
            dealt.get(antenna).add(block);
        }
        for (Opening opening : roomy) {
            int antenna = 0;
            while (!insertInFirstGap(opening, dealt.get(antenna))) {
                antenna++;
            }
        }
        return dealt;
    }

    /** Adds the opening's earliest free block to an antenna's sorted blocks, and returns whether there was one. */
    private static boolean insertInFirstGap(Opening opening, List<Block> sorted) {
        long from = opening.first();
        int index = 0;
        while (index < sorted.size() && sorted.get(index).from() < from + opening.length()) {
            from = Math.max(from, sorted.get(index++).to());
        }
        if (from <= opening.last()) {
            sorted.add(index, opening.at(from));
        }
        return from <= opening.last();
    }
}
