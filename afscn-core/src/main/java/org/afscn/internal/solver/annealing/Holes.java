package org.afscn.internal.solver.annealing;

import static org.afscn.internal.solver.annealing.Nodes.NONE;

import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.solver.shared.PriceMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Finds the hole in an {@link Agenda} in which a contact costs least at the bound's prices, give or take some noise. */
final class Holes {
    /** The best hole so far. */
    static final class Hole {
        final int[] indices;

        @Nullable
        Slot slot;

        long shortest;
        long longest;
        double cost;

        Hole(int tracks) {
            indices = new int[tracks];
        }

        void clear() {
            slot = null;
            cost = Double.POSITIVE_INFINITY;
        }
    }

    /** The noise, as a share of the request's worth. It keeps a request from always choosing the same hole. */
    private static final double NOISE = 0.2;

    /** What one of two pieces gains, where time does not count. */
    private static final double HALF = 0.5;

    /** A contact of the earlier schedule seems cheaper by this many times its worth, which no other can make up for. */
    private static final double KEPT_BONUS = 100;

    /** The holes of further tracks that are tried with one of the first. An array's combinations are too many to try all. */
    private static final int MOST_COMBINATIONS = 64;

    private final Agenda agenda;
    private final Goal goal;
    private final UniformRandomProvider random;
    private final int[] indices;
    private long shortest;
    private long longest;
    private long work;
    private int combinations;

    Holes(Goal goal, Agenda agenda, UniformRandomProvider random) {
        this.agenda = agenda;
        this.random = random;
        this.goal = goal;
        indices = new int[agenda.mostTracks()];
    }

    /** Returns the work since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    /** Improves on a hole with those of a slot, for a contact whose length is also within these limits. */
    void search(Slot slot, long atLeast, long atMost, PriceMap prices, Hole best) {
        shortest = Math.max(atLeast, slot.shortest());
        longest = Math.min(atMost, slot.longest());
        if (shortest <= longest) {
            search(slot, 0, slot.from(), slot.to(), prices, best);
        }
    }

    /** Goes through the holes of one track that leave enough of a period, and for each through those of the next track. */
    private void search(Slot slot, int track, long from, long to, PriceMap prices, Hole best) {
        if (track == slot.tracks()) {
            if (isAcyclic(slot)) {
                consider(slot, from, to, prices, best);
            }
            return;
        }
        Ints sequence = agenda.sequence(slot.resource(track));
        work += 2;
        for (int index = agenda.firstFrom(sequence, from + shortest + slot.after(track));
                index <= sequence.size();
                index++) {
            long start = index == 0 ? from : Math.max(from, agenda.earliestAfter(sequence.get(index - 1), slot, track));
            combinations = track == 0 ? 0 : combinations + 1;
            if (start + shortest > to || combinations > MOST_COMBINATIONS + slot.tracks()) {
                return;
            }
            long end =
                    index == sequence.size() ? to : Math.min(to, agenda.latestBefore(sequence.get(index), slot, track));
            work++;
            if (start + shortest <= end) {
                indices[track] = index;
                search(slot, track + 1, start, end, prices, best);
            }
        }
    }

    /**
     * A contact cannot follow one node and precede another that leads to the first. Along such a path neither the earliest nor
     * the latest starts fall, so there is none if one of them does.
     */
    private boolean isAcyclic(Slot slot) {
        int tracks = slot.tracks();
        for (int one = 0; one < tracks; one++) {
            int before = indices[one] == 0
                    ? NONE
                    : agenda.sequence(slot.resource(one)).get(indices[one] - 1);
            for (int other = 0; other < tracks && before != NONE; other++) {
                Ints sequence = agenda.sequence(slot.resource(other));
                if (other != one && indices[other] < sequence.size()) {
                    int after = sequence.get(indices[other]);
                    if (agenda.earliest(after) <= agenda.earliest(before)
                            && agenda.latest(after) <= agenda.latest(before)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private void consider(Slot slot, long from, long to, PriceMap prices, Hole best) {
        long most = Math.min(longest, to - from);
        long length = goal.countsTime(Level.VALUE) ? most : shortest;
        double worth = prices.worth(slot.request());
        double price = prices.price(slot, from, from + length);

        double gain =
                goal.countsTime(Level.VALUE) ? 1 - goal.unserved(slot.request(), length) : slot.piece() ? HALF : 1;
        double cost = price + worth * (NOISE * random.nextFloat() - gain - (slot.kept() ? KEPT_BONUS : 0));
        work += 4;
        if (cost < best.cost) {
            best.cost = cost;
            best.slot = slot;
            best.shortest = shortest;
            best.longest = most;
            System.arraycopy(indices, 0, best.indices, 0, slot.tracks());
        }
    }
}
