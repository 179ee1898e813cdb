package org.afscn.internal.solver.passes;

/**
 * Moves the prices of joins that seldom affect each other. Each looks for a price of its own at which it is taken just once, with
 * steps that grow while it stays on one side and shrink when it has crossed over. If all find one, the antennas' choices are valid
 * together, and no others gain more.
 */
final class Homing {
    /** Enough to find a price of any size, and to narrow it down. */
    static final int ROUNDS = 100;

    // Their product is below 1, so a price that swings to and fro comes to rest.
    private static final double GROWTH = 1.6;
    private static final double SHRINKING = 0.4;

    /** The first step, as a share of what a pass gains. */
    private static final double FIRST_STEP = 0.25;

    private final double[] steps;
    private final double firstStep;

    Homing(int joins, double typicalGain) {
        steps = new double[joins];
        firstStep = FIRST_STEP * typicalGain;
    }

    /** Moves the price of each join that is taken twice, or has a price and is idle. Returns whether there was any. */
    boolean move(long[] prices, int[] counts) {
        boolean moved = false;
        for (int join = 0; join < counts.length; join++) {
            int direction = counts[join] > 1 ? 1 : counts[join] == 0 && prices[join] > 0 ? -1 : 0;
            if (direction != 0) {
                double size = steps[join] == 0
                        ? firstStep
                        : Math.abs(steps[join]) * (steps[join] * direction > 0 ? GROWTH : SHRINKING);
                steps[join] = direction * Math.max(1, size);
                prices[join] = Math.max(0, prices[join] + (long) steps[join]);
                moved = true;
            }
        }
        return moved;
    }
}
