package org.afscn.internal.paper.generator;

import org.afscn.model.Day;

/**
 * The synthetic day that takes the place of each of the paper's days when the real one is absent. It has the request
 * counts of the paper's Table 1. Its coordination and seed are calibrated to make it about as hard; docs/days.md has
 * the method and the figures.
 */
public enum StandIn {
    SA1(153, 169, 40, 100008),
    SA2(137, 165, 70, 200694),
    SA3(146, 165, 80, 300297),
    SA4(142, 176, 90, 400504),
    SA5(142, 163, 70, 500013),
    SA6(144, 155, 50, 600053),
    SA7(142, 155, 50, 700114),
    SR1(225, 258, -6, 800021),
    SR2(194, 263, -5, 900217),
    SR3(183, 243, 1, 1000193),
    SR4(185, 246, -7, 1100082),
    SR5(178, 241, 25, 1201321);

    private static final int ANTENNAS = 16;

    private final int low;
    private final int high;
    private final int coordination;
    private final long seed;

    StandIn(int low, int high, int coordination, long seed) {
        this.low = low;
        this.high = high;
        this.coordination = coordination;
        this.seed = seed;
    }

    /** Returns the name of the paper's day that this stands in for, such as {@code A1}. */
    public String paperDay() {
        return name().substring(1);
    }

    /** Returns the number of low-altitude requests. */
    public int low() {
        return low;
    }

    /** Returns the number of high-altitude requests. */
    public int high() {
        return high;
    }

    public Day generate() {
        return DayGenerator.generate(new Recipe(low, high, ANTENNAS, coordination, seed));
    }
}
