package org.afscn.internal.oldsolver;

import static org.afscn.internal.bound.Pricing.SCALE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afscn.internal.bound.Effort;
import org.afscn.internal.bound.Grid;
import org.afscn.internal.bound.Pricing;
import org.afscn.internal.bound.Window;
import org.afscn.model.Objective;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Lets requests take turns to move to the block that costs them least, given where the others are.
 *
 * <p>A cell costs its price, plus a penalty if it is already full and minus the penalty if it has room, kept from 0 to
 * 1. This is an augmented Lagrangian: without a penalty, requests choose as they do for the bound and ignore each other,
 * and with a penalty of 1 they see the objective itself.
 */
final class Negotiation {
    private final Grid grid;
    private final Draft draft;
    private final Pace pace;
    private final Effort effort;
    private final UniformRandomProvider random;

    /** A block must cost less than this to be better than being bumped. */
    private final long bumpCost;

    private final int[] order;
    private final int[] prices;

    /** By cell: what one more block would pay. The last entry is only there for a sliding sum to run into. */
    private final int[] costs;

    private int penalty = SCALE;

    Negotiation(Grid grid, Draft draft, Pace pace, Effort effort, UniformRandomProvider random) {
        this.grid = grid;
        this.draft = draft;
        this.pace = pace;
        this.effort = effort;
        this.random = random;
        bumpCost = grid.objective() == Objective.CONFLICTS ? SCALE : Long.MAX_VALUE;
        order = IntStream.range(0, grid.requests()).toArray();
        prices = new int[grid.cells()];
        costs = new int[grid.cells() + 1];
    }

    /** Makes the first valid draft, whatever the budget: the requests with the fewest blocks choose first. */
    void placeGreedily() {
        long[] choices = new long[order.length];
        Arrays.setAll(
                choices,
                request -> Stream.of(grid.windows(request))
                        .mapToLong(window -> window.last() - window.first() + 1L)
                        .sum());
        long work = 0;
        for (int request : IntStream.of(order)
                .boxed()
                .sorted(Comparator.comparingLong(request -> choices[request]))
                .toList()) {
            work += placeCheapest(request, false);
        }
        effort.owe(work);
    }

    /** Forgets the prices that were negotiated so far, and starts again from those of the bound. */
    void restartFrom(Pricing pricing) {
        pricing.copyPricesTo(prices);
    }

    /** Gives every request a turn under this penalty, then raises the overfull cells' prices and cuts the idle ones'. */
    void sweep(int penalty) {
        this.penalty = penalty;
        updateCosts(0, prices.length);
        for (int turn = order.length - 1; turn >= 0 && effort.remains(); turn--) {
            int drawn = random.nextInt(turn + 1);
            int request = order[drawn];
            order[drawn] = order[turn];
            order[turn] = request;
            effort.charge(takeTurn(request));
        }
        int rise = (int) (pace.rise() * penalty);
        int fall = (int) (pace.fall() * penalty);
        for (int cell = 0; cell < prices.length; cell++) {
            int excess = draft.excess(cell);
            prices[cell] = clamp(prices[cell] + (excess > 0 ? rise : 0) - (excess < 0 ? fall : 0));
        }
        effort.charge(prices.length);
    }

    /** Moves a request to its cheapest block, and returns the work that took. */
    private long takeTurn(int request) {
        Window window = draft.window(request);
        if (window != null) {
            int from = draft.start(request);
            int to = from + window.length();
            if (hasNoChoice(request, window) || paysNothing(from, to)) {
                return (long) Effort.LOOP_OVERHEAD + window.length();
            }
            draft.bump(request);
            updateCosts(from, to);
        }
        return placeCheapest(request, random.nextBoolean());
    }

    private boolean hasNoChoice(int request, Window window) {
        return grid.objective() == Objective.OVERLAPS
                && window.first() == window.last()
                && grid.windows(request).length == 1;
    }

    /** Returns whether the block that is on these cells gets them all for free. */
    private boolean paysNothing(int from, int to) {
        for (int cell = from; cell < to; cell++) {
            if (draft.excess(cell) > 0 || prices[cell] > penalty) {
                return false;
            }
        }
        return true;
    }

    /**
     * Places a bumped request, unless that costs too much, and returns the work that took. Of equal blocks it takes the
     * first or the last, so that it lies against a neighbour and leaves the free minutes in one piece.
     */
    private long placeCheapest(int request, boolean lastOfEquals) {
        Window[] windows = grid.windows(request);
        Window chosen = null;
        int chosenStart = 0;
        long limit = bumpCost;
        long work = 0;
        int index = random.nextInt(windows.length);
        for (int tried = 0; tried < windows.length && limit > (lastOfEquals ? 1 : 0); tried++) {
            Window window = windows[index];
            long cost = 0;
            for (int cell = window.first(); cell < window.first() + window.length(); cell++) {
                cost += costs[cell];
            }
            for (int start = window.first(); start <= window.last(); start++) {
                if (cost < limit) {
                    limit = lastOfEquals ? cost + 1 : cost;
                    chosen = window;
                    chosenStart = start;
                }
                cost += costs[start + window.length()] - costs[start];
            }
            work += Effort.LOOP_OVERHEAD + window.last() - window.first() + window.length();
            index = index + 1 == windows.length ? 0 : index + 1;
        }
        if (chosen != null) {
            draft.place(request, chosen, chosenStart);
            updateCosts(chosenStart, chosenStart + chosen.length());
            work += 4L * chosen.length();
        }
        return work;
    }

    private void updateCosts(int from, int to) {
        for (int cell = from; cell < to; cell++) {
            costs[cell] = clamp(prices[cell] + (draft.excess(cell) >= 0 ? penalty : -penalty));
        }
    }

    private static int clamp(int price) {
        return Math.max(0, Math.min(SCALE, price));
    }
}
