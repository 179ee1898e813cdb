package org.afscn.internal.generator;

import org.afscn.model.Day;

/**
 * The synthetic day that takes the place of each of the paper's days when the real one is absent. It has the request
 * counts of the paper's Table 1. Its coordination and seed are calibrated to make it about as hard; docs/days.md has
 * the method and the figures.
 */
public enum StandIn {
    SA1(153, 169, 50, 1),
    SA2(137, 165, 50, 2),
    SA3(146, 165, 50, 3),
    SA4(142, 176, 50, 4),
    SA5(142, 163, 50, 5),
    SA6(144, 155, 50, 6),
    SA7(142, 155, 50, 7),
    SR1(225, 258, 20, 8),
    SR2(194, 263, 20, 9),
    SR3(183, 243, 40, 10),
    SR4(185, 246, 20, 11),
    SR5(178, 241, 50, 12);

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

    public Recipe recipe() {
        return new Recipe(low, high, ANTENNAS, coordination, seed);
    }

    public Day generate() {
        return DayGenerator.generate(recipe());
    }
}
