package org.afscn.internal.solver.pricing;

import static org.afscn.internal.solver.pricing.Pricing.SCALE;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.solver.shared.Effort;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Lets requests take turns to move to the contact that costs them least, given where the others are.
 *
 * <p>A cell costs its price, plus a penalty if it is already full and minus the penalty if it has room, kept from 0 to 1. This
 * is an augmented Lagrangian: without a penalty, requests choose as they do for the bound and ignore each other, and with a
 * penalty of 1 they see the objective itself.
 */
final class Negotiation {
    private final Grid grid;
    private final Draft draft;

    private final UniformRandomProvider random;
    private final RigidOption.Bid bid = new RigidOption.Bid();
    private final int[] order;
    private final int[] prices;

    // By request: its worth, and what a contact must cost less than to be better than being bumped.
    private final double[] worths;
    private final long[] bumpCosts;

    /** By cell: what one more block would pay. The last entry is only there for a sliding sum to run into. */
    private final int[] costs;

    private int penalty = SCALE;

    Negotiation(Pricing pricing, UniformRandomProvider random) {
        grid = pricing.grid();
        this.random = random;
        draft = new Draft(grid);

        order = IntStream.range(0, grid.requests()).toArray();
        worths = IntStream.of(order).mapToDouble(pricing::worth).toArray();
        bumpCosts = IntStream.of(order)
                .mapToLong(request -> grid.goal().mustBePlaced(request)
                        ? Long.MAX_VALUE
                        : (long) Math.ceil(worths[request] * (1 - Plan.NOISE)))
                .toArray();
        prices = new int[grid.cells()];
        costs = new int[grid.cells() + 1];
    }

    UniformRandomProvider random() {
        return random;
    }

    Draft draft() {
        return draft;
    }

    /**
     * Makes a first draft: the requests that cost most to bump choose first, and among equals those with the fewest
     * contacts.
     */
    void placeGreedily(Effort effort) {
        long[] choices = IntStream.of(order)
                .mapToLong(request -> Stream.of(grid.rigidOptions(request))
                        .mapToLong(RigidOption::contacts)
                        .sum())
                .toArray();
        for (int request : IntStream.of(order)
                .boxed()
                .sorted(Comparator.comparingLong((Integer request) -> -bumpCosts[request])
                        .thenComparingLong(request -> choices[request]))
                .toList()) {
            effort.proceed();
            effort.charge(placeCheapest(request, false));
        }
    }

    /** Forgets the prices that were negotiated so far, and starts again from those of the bound. */
    void restartFrom(Pricing pricing) {
        pricing.best().copyTo(prices);
    }

    /** Gives every request a turn under a penalty, by which the overfull cells' prices then rise and the idle ones' fall. */
    void sweep(int penalty, Effort effort) {
        this.penalty = penalty;
        updateCosts(0, prices.length);
        for (int turn = order.length - 1; turn >= 0 && effort.remains(); turn--) {
            int drawn = random.nextInt(turn + 1);
            int request = order[drawn];
            order[drawn] = order[turn];
            order[turn] = request;
            effort.charge(takeTurn(request));
        }
        int[] excess = draft.excess();

        for (int cell = 0; cell < prices.length; cell++) {
            prices[cell] = clamp(prices[cell] + ifNegative(-excess[cell], penalty) - ifNegative(excess[cell], penalty));
        }
        effort.charge(prices.length);
    }

    /** Moves a request to its cheapest contact, and returns the work that took. */
    private long takeTurn(int request) {
        RigidOption option = draft.option(request);
        if (option != null) {
            int contact = draft.contact(request);
            if (hasNoChoice(request, option) || paysNothing(option, contact)) {
                return Effort.LOOP_OVERHEAD + cells(option, contact);
            }
            draft.bump(request);
            updateCosts(option, contact);
        }
        return placeCheapest(request, random.nextBoolean());
    }

    private boolean hasNoChoice(int request, RigidOption option) {
        return bumpCosts[request] == Long.MAX_VALUE && option.contacts() == 1 && grid.rigidOptions(request).length == 1;
    }

    /** Returns whether a contact that is placed loses nothing, and gets all its cells for free. */
    private boolean paysNothing(RigidOption option, int contact) {
        int[] excess = draft.excess();
        for (int track = 0; track < option.tracks(); track++) {
            for (int cell = option.from(contact, track), to = option.to(contact, track); cell < to; cell++) {
                if (excess[cell] > 0 || prices[cell] > penalty) {
                    return false;
                }
            }
        }
        return option.unserved() == 0;
    }

    /**
     * Places a bumped request, unless that costs too much, and returns the work that took. Of equal contacts it takes the first
     * or the last, so that it lies against a neighbour and leaves the free time in one piece.
     */
    private long placeCheapest(int request, boolean lastOfEquals) {
        RigidOption[] options = grid.rigidOptions(request);
        RigidOption chosen = null;
        bid.limit = bumpCosts[request];
        bid.lastOfEquals = lastOfEquals ? 1 : 0;
        long work = 0;
        int index = options.length == 0 ? 0 : random.nextInt(options.length);
        for (int tried = 0; tried < options.length && bid.limit > bid.lastOfEquals; tried++) {
            RigidOption option = options[index];
            chosen = option.bid(costs, (long) (worths[request] * option.unserved()), bid) ? option : chosen;
            work += option.work();
            index = index + 1 == options.length ? 0 : index + 1;
        }
        if (chosen != null) {
            draft.place(request, chosen, bid.contact);
            updateCosts(chosen, bid.contact);
            work += 4 * cells(chosen, bid.contact);
        }
        return work;
    }

    private static long cells(RigidOption option, int contact) {
        long cells = 0;
        for (int track = 0; track < option.tracks(); track++) {
            cells += option.to(contact, track) - option.from(contact, track);
        }
        return cells;
    }

    private void updateCosts(RigidOption option, int contact) {
        for (int track = 0; track < option.tracks(); track++) {
            updateCosts(option.from(contact, track), option.to(contact, track));
        }
    }

    private void updateCosts(int from, int to) {
        int[] excess = draft.excess();
        int ifFull = penalty;
        for (int cell = from; cell < to; cell++) {
            costs[cell] = clamp(prices[cell] + ifFull - ifNegative(excess[cell], 2 * ifFull));
        }
        if (grid.hasWidths()) {
            for (int cell = from; cell < to; cell++) {
                costs[cell] = (int) Math.ceil(costs[cell] * grid.width(cell));
            }
        }
    }

    /** Returns the amount if a number is negative, and otherwise 0. Without a branch, a loop works on many cells at once. */
    private static int ifNegative(int number, int amount) {
        return (number >> (Integer.SIZE - 1)) & amount;
    }

    private static int clamp(int price) {
        return Math.max(0, Math.min(SCALE, price));
    }
}
