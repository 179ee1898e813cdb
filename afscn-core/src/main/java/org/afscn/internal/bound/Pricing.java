package org.afscn.internal.bound;

import java.util.stream.IntStream;
import org.afscn.internal.certificate.Certificate;
import org.afscn.model.Objective;

/**
 * Searches for the prices that give the highest bound. In each iteration every request takes its cheapest block as if it
 * were alone. Prices then rise where a running average of that demand exceeds the capacity, and fall where it does not.
 *
 * <p>This is subgradient ascent with the averaged direction of the volume algorithm. The steps follow a fixed schedule,
 * because what a price must do depends on its neighbourhood, and not on the size of the day or on the best schedule.
 * Prices are integers throughout, so the checker will find a bound at least as high as the one here.
 */
public final class Pricing {
    /** The price that stands for one conflict, or one minute of overlap. */
    public static final int SCALE = 100_000_000;

    // The step falls with the square of the iterations, and in the end only with their number, so that it never dies.
    private static final double FIRST_STEP = 0.65;
    private static final double STEP_DECAY_ITERATIONS = 30;
    private static final double SLOW_TAIL = 0.02;

    // The newest demand has this weight in the average, which falls so that the average spans ever more iterations.
    private static final double FIRST_WEIGHT = 0.4;
    private static final double WEIGHT_DECAY_ITERATIONS = 10;

    /** Under conflicts the price of a whole block is at most 1, and it gathers on about this share of the block. */
    private static final double PRICED_SHARE = 0.2;

    private static final int FIRST_STALL_CHECK = 512;
    private static final double NEGLIGIBLE_GAIN = 1e-5;

    private final Grid grid;
    private final Effort effort;
    private final long bumpPrice;
    private final double unit;

    // By cell. The sums before a cell price any block by one subtraction, and a block changes demand at its two ends.
    private final int[] prices;
    private final int[] bestPrices;
    private final long[] sumBefore;
    private final int[] demandChange;
    private final float[] averageExcess;

    /** By request: the window that was cheapest last time, which is the likeliest to end the scan by being free. */
    private final int[] favourite;

    private long priceOfCapacity;
    private long bestSum;
    private long bestSumAtLastCheck;
    private long iterations;
    private boolean stalled;

    public Pricing(Grid grid, Effort effort) {
        this.grid = grid;
        this.effort = effort;
        boolean mayBump = grid.objective() == Objective.CONFLICTS;
        bumpPrice = mayBump ? SCALE : Long.MAX_VALUE;
        unit = mayBump ? SCALE / Math.max(1, PRICED_SHARE * meanLength(grid)) : SCALE;
        prices = new int[grid.cells()];
        bestPrices = new int[grid.cells()];
        sumBefore = new long[grid.cells() + 1];
        demandChange = new int[grid.cells() + 1];
        averageExcess = new float[grid.cells()];
        favourite = new int[grid.requests()];
    }

    private static double meanLength(Grid grid) {
        long sum = IntStream.range(0, grid.requests())
                .mapToLong(request -> grid.windows(request)[0].length())
                .sum();
        return (double) sum / Math.max(1, grid.requests());
    }

    /** Returns about what a cell costs when it is dear. Steps and penalties are measured in it. */
    public double unit() {
        return unit;
    }

    /** Returns the best bound so far on the grid's value. */
    public long bound() {
        return (bestSum + SCALE - 1) / SCALE;
    }

    /** Copies the prices that gave the best bound. */
    public void copyPricesTo(int[] target) {
        System.arraycopy(bestPrices, 0, target, 0, bestPrices.length);
    }

    public Certificate certificate() {
        return grid.certificate(bestPrices, SCALE);
    }

    /** Returns whether more iterations are unlikely to raise the bound by anything that matters. */
    public boolean stalled() {
        return stalled;
    }

    /** Iterates up to {@code most} times, until the bound reaches the incumbent or the budget ends. */
    public void raise(long incumbent, long most) {
        for (long done = 0; done < most && bound() < incumbent && effort.remains(); done++) {
            iterate();
        }
    }

    private void iterate() {
        long sum = -priceOfCapacity;
        for (int request = 0; request < favourite.length; request++) {
            if (!effort.remains()) {
                return;
            }
            sum += demandCheapestBlock(request);
        }
        if (sum > bestSum) {
            bestSum = sum;
            System.arraycopy(prices, 0, bestPrices, 0, prices.length);
        }
        double weight = Math.max(1.0 / (iterations + 1), FIRST_WEIGHT / (1 + iterations / WEIGHT_DECAY_ITERATIONS));
        iterations++;
        double decay = 1 / (1 + iterations / STEP_DECAY_ITERATIONS);
        double step = unit * FIRST_STEP * decay * Math.max(decay, SLOW_TAIL);
        priceOfCapacity = 0;
        for (Stretch stretch : grid.stretches()) {
            movePrices(stretch, (float) weight, (float) (step / Math.sqrt(stretch.capacity())));
        }
        effort.charge(2L * prices.length);
        if (Long.bitCount(iterations) == 1) {
            checkProgress();
        }
    }

    /** Each doubling of the iterations gains a fraction of the last, which tells if the next integer is in reach. */
    private void checkProgress() {
        long gain = bestSum - bestSumAtLastCheck;
        boolean outOfReach = bestSum + 2 * gain <= bound() * SCALE;
        stalled = iterations >= FIRST_STALL_CHECK && (outOfReach || gain < NEGLIGIBLE_GAIN * bestSum);
        bestSumAtLastCheck = bestSum;
    }

    /** Adds the request's cheapest block to the demand, unless bumping is cheaper, and returns what it pays. */
    private long demandCheapestBlock(int request) {
        Window[] windows = grid.windows(request);
        long cheapest = bumpPrice;
        int from = 0;
        int to = 0;
        long work = 0;
        int index = favourite[request];
        for (int tried = 0; tried < windows.length && cheapest > 0; tried++) {
            Window window = windows[index];
            for (int start = window.first(); start <= window.last(); start++) {
                long price = sumBefore[start + window.length()] - sumBefore[start];
                if (price < cheapest) {
                    cheapest = price;
                    from = start;
                    to = start + window.length();
                    favourite[request] = index;
                }
            }
            work += Effort.LOOP_OVERHEAD + window.last() - window.first();
            index = index + 1 == windows.length ? 0 : index + 1;
        }
        demandChange[from]++;
        demandChange[to]--;
        effort.charge(work);
        return cheapest;
    }

    private void movePrices(Stretch stretch, float weight, float step) {
        int excess = -stretch.capacity();
        long sum = sumBefore[stretch.from()];
        for (int cell = stretch.from(); cell < stretch.to(); cell++) {
            excess += demandChange[cell];
            demandChange[cell] = 0;
            averageExcess[cell] += weight * (excess - averageExcess[cell]);
            prices[cell] = (int) Math.max(0, Math.min(SCALE, prices[cell] + (long) (step * averageExcess[cell])));
            sum += prices[cell];
            sumBefore[cell + 1] = sum;
        }
        // Blocks that end with the stretch left their mark on the next one's first cell.
        demandChange[stretch.to()] += excess + stretch.capacity();
        priceOfCapacity += (sum - sumBefore[stretch.from()]) * stretch.capacity();
    }
}
