package org.afscn.internal.paper.generator;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws low-altitude passes: about a quarter of an hour over one station, without slack. */
final class LowPasses {
    static final int TURNAROUND = 20;

    private static final Weighted<Integer> DURATION =
            Weighted.histogram("9:1 10:2 11:6 12:8 13:11 14:20 15:20 16:26 17:6");

    /** A station that is full all day, or never, must not keep us looking for ever. */
    private static final int MOST_RETRIES = 20;

    private final StationRing network;
    private final int coordination;
    private final UniformRandomProvider random;

    /** For each station in use, the blocks that cover each minute. Index 0 is the earliest minute of a turnaround. */
    private final Map<Integer, int[]> loads = new HashMap<>();

    LowPasses(StationRing network, int coordination, UniformRandomProvider random) {
        this.network = network;
        this.coordination = coordination;
        this.random = random;
    }

    UnnamedRequest next() {
        Site station = network.underPass(random);
        int duration = DURATION.draw(random);
        int block = TURNAROUND + duration;
        int[] load = loads.computeIfAbsent(
                station.index(), unused -> new int[UnnamedRequest.MINUTES_A_DAY + 2 * TURNAROUND]);
        int start = random.nextInt(UnnamedRequest.MINUTES_A_DAY);
        int retries = random.nextInt(100) < Math.abs(coordination) ? MOST_RETRIES : 0;
        boolean seeksClash = coordination < 0;
        for (int retry = 0; retry < retries && isFull(station, load, start, block) != seeksClash; retry++) {
            start = random.nextInt(UnnamedRequest.MINUTES_A_DAY);
        }
        for (int minute = start; minute < start + block; minute++) {
            load[minute]++;
        }
        return new UnnamedRequest(List.of(station), start, duration, 0);
    }

    private static boolean isFull(Site station, int[] load, int start, int block) {
        return Arrays.stream(load, start, start + block)
                .anyMatch(blocks -> blocks >= station.antennas().size());
    }
}
