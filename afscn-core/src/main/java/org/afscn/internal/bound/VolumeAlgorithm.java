package org.afscn.internal.bound;

import java.util.Arrays;
import org.afscn.internal.certificate.Certificate;
import org.afscn.model.Objective;

/**
 * Searches for the prices that give the highest bound, by the volume algorithm of Barahona and Anbil. Every request
 * takes its cheapest block as if it were alone. Prices then rise where the running average of that demand exceeds the
 * capacity, and fall where it does not.
 *
 * <p>Prices are integers throughout, so the bound here is exactly the one that the checker will find.
 */
public final class VolumeAlgorithm {
    static final double ALPHA = 0.03, F0 = 0.1, UP = 1.1, DOWN = 0.66, RED = 20, AMIN = 0.03, ADEC = 1;

    private final Grid grid;
    private final Effort effort;
    private final int scale;
    private final int bumpPrice;
    private final int[] capacity;
    private int[] best;
    private int[] trial;
    private final int[] priceBefore;
    private final int[] demandChange;
    private final float[] excess;
    private final int[] lastWindow;
    private long bestSum;
    private double norm;
    private double agreement;
    private double stepFactor = F0;
    private double weight = ALPHA;
    private int failures;
    public int iterations;

    public VolumeAlgorithm(Grid grid, Effort effort) {
        this.grid = grid;
        this.effort = effort;
        scale = grid.scale();
        bumpPrice = grid.objective() == Objective.CONFLICTS ? scale : Integer.MAX_VALUE;
        capacity = grid.capacity();
        best = new int[grid.cells()];
        trial = new int[grid.cells()];
        priceBefore = new int[grid.cells() + 1];
        demandChange = new int[grid.cells() + 1];
        excess = new float[grid.cells()];
        lastWindow = new int[grid.requests()];
    }

    /** Returns the best bound so far, without the grid's unavoidable part. */
    public long bound() {
        return (bestSum + scale - 1) / scale;
    }

    /** Returns the best prices so far. The array must not be changed, and is valid until the next step. */
    public int[] prices() {
        return best;
    }

    public Certificate certificate() {
        return grid.certificate(best, scale);
    }

    /** Returns whether the steps have become too short to raise the bound. */
    public boolean converged() {
        return stepFactor < 1e-4;
    }

    /** Tries one new set of prices, aiming at the value of the best known schedule on the grid. */
    public void step(long incumbent) {
        double gap = (double) incumbent * scale - bestSum;
        long sum = -movePrices(norm == 0 ? 0 : (float) (stepFactor * gap / norm));
        for (int request = 0; request < lastWindow.length; request++) {
            sum += takeCheapestBlock(request);
        }
        boolean improved = sum > bestSum;
        if (improved) {
            int[] spare = best;
            best = trial;
            trial = spare;
            bestSum = sum;
        }
        iterations++;
        averageDemand((float) Math.max(weight, 1.0 / iterations));
        if (improved) {
            failures = 0;
            if (agreement >= 0) stepFactor = Math.min(2, stepFactor * UP);
        } else if (++failures >= RED) {
            failures = 0;
            stepFactor *= DOWN;
            weight = Math.max(AMIN, weight * ADEC);
        }
        effort.charge(3L * excess.length);
    }

    private long movePrices(float step) {
        long total = 0;
        int before = 0;
        for (int cell = 0; cell < trial.length; cell++) {
            int price = (int) Math.max(0, Math.min(scale, best[cell] + (long) (step * excess[cell])));
            trial[cell] = price;
            total += (long) price * capacity[cell];
            before += price;
            priceBefore[cell + 1] = before;
        }
        return total;
    }

    private int takeCheapestBlock(int request) {
        Window[] windows = grid.windows(request);
        int cheapest = bumpPrice;
        int from = 0;
        int to = 0;
        int work = 0;
        int index = lastWindow[request];
        for (int tried = 0; tried < windows.length && cheapest > 0; tried++) {
            Window window = windows[index];
            int length = window.length();
            for (int start = window.first(); start <= window.last(); start++) {
                int price = priceBefore[start + length] - priceBefore[start];
                if (price < cheapest) {
                    cheapest = price;
                    from = start;
                    to = start + length;
                    lastWindow[request] = index;
                }
            }
            work += 10 + window.last() - window.first();
            index = index + 1 == windows.length ? 0 : index + 1;
        }
        demandChange[from]++;
        demandChange[to]--;
        effort.charge(work);
        return cheapest;
    }

    private void averageDemand(float share) {
        int demand = 0;
        float squares = 0;
        float product = 0;
        for (int cell = 0; cell < excess.length; cell++) {
            demand += demandChange[cell];
            int now = demand - capacity[cell];
            float average = excess[cell] + share * (now - excess[cell]);
            excess[cell] = average;
            if (average > 0 ? best[cell] < scale : best[cell] > 0) {
                squares += average * average;
                product += average * now;
            }
        }
        Arrays.fill(demandChange, 0);
        norm = squares;
        agreement = product;
    }
}
