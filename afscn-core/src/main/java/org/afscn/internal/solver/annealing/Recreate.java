package org.afscn.internal.solver.annealing;

import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.solver.annealing.Holes.Hole;
import org.afscn.internal.solver.shared.PriceMap;
import org.apache.commons.rng.UniformRandomProvider;

/** Puts bumped requests into an {@link Agenda}, whole or in two pieces, and lengthens contacts that have room. */
final class Recreate {
    private final Network network;
    private final Agenda agenda;
    private final Score score;
    private final Holes holes;
    private final UniformRandomProvider random;
    private final Hole single;
    private final Hole first;
    private final Hole second;
    private final Ints growing = new Ints();

    Recreate(Goal goal, Agenda agenda, Score score, UniformRandomProvider random) {
        network = goal.network();
        this.agenda = agenda;
        this.score = score;
        this.random = random;
        holes = new Holes(goal, agenda, random);
        single = new Hole(agenda.mostTracks());
        first = new Hole(agenda.mostTracks());
        second = new Hole(agenda.mostTracks());
    }

    long takeWork() {
        return holes.takeWork();
    }

    /**
     * Places a bumped request in its cheapest hole, if it has one.
     *
     * @param full whether to take all the time that the hole has, or only the least that serves
     */
    void place(int request, boolean full, PriceMap prices) {
        single.clear();
        first.clear();
        for (Slot slot : network.singles(request)) {
            holes.search(slot, 0, Long.MAX_VALUE, prices, single);
        }
        for (Slot slot : network.pieces(request)) {
            holes.search(slot, 0, Long.MAX_VALUE, prices, first);
        }
        takeBest(request, full, prices);
    }

    /** As {@link #place(int, boolean, PriceMap)}, with the request's first or only contact in one slot. */
    void place(Slot slot, boolean full, PriceMap prices) {
        single.clear();
        first.clear();
        holes.search(slot, 0, Long.MAX_VALUE, prices, slot.piece() ? first : single);
        takeBest(slot.request(), full, prices);
    }

    private void takeBest(int request, boolean full, PriceMap prices) {
        boolean split = 2 * first.cost < single.cost && takePair(request, full, prices);
        if (!split && single.slot != null) {
            agenda.insert(Nodes.first(request), single.slot, full ? single.longest : single.shortest, single.indices);
        }
        if (split || single.slot != null) {
            score.update(request);
        }
    }

    private boolean takePair(int request, boolean full, PriceMap prices) {
        if (first.slot == null) {
            return false;
        }
        long least = network.leastOfPair(request);
        long enough = Math.max(first.shortest, least - first.slot.shortest());
        long length = Math.min(first.longest, full ? Long.MAX_VALUE : enough);
        if (length > first.shortest && random.nextBoolean()) {
            // A short first piece leaves more to the second, which may be the only way to fit both.
            length = random.nextBoolean() ? first.shortest : Math.min(length, enough);
        }
        long mark = agenda.mark();
        agenda.insert(Nodes.first(request), first.slot, length, first.indices);
        second.clear();
        for (Slot slot : network.pieces(request)) {
            holes.search(slot, least - length, network.request(request).asked() - length, prices, second);
        }
        if (second.slot == null || first.cost + second.cost > single.cost) {
            agenda.undoTo(mark);
            return false;
        }
        agenda.insert(Nodes.second(request), second.slot, full ? second.longest : second.shortest, second.indices);
        return true;
    }

    /** Replaces a request's contacts by a single one of at least a length, and returns whether there was room. */
    boolean merge(int request, long atLeast, PriceMap prices) {
        long mark = agenda.mark();
        if (agenda.isPlaced(Nodes.second(request))) {
            agenda.remove(Nodes.second(request));
        }
        agenda.remove(Nodes.first(request));
        single.clear();
        for (Slot slot : network.singles(request)) {
            holes.search(slot, atLeast, Long.MAX_VALUE, prices, single);
        }
        if (single.slot == null) {
            agenda.undoTo(mark);
        } else {
            agenda.insert(Nodes.first(request), single.slot, single.longest, single.indices);
        }
        return single.slot != null;
    }

    /** Lengthens the contacts that the move so far has touched, in a random order. */
    void growChanged() {
        growing.clear();
        for (int change = agenda.changes() - 1, last = Nodes.NONE; change >= 0; change--) {
            int node = agenda.changed(change);
            if (node != last && room(node) > 0) {
                growing.add(node);
            }
            last = node;
        }
        growing.shuffle(random);
        for (int i = 0; i < growing.size(); i++) {
            grow(growing.get(i));
        }
    }

    private void grow(int node) {
        long room = room(node);
        if (room > 0) {
            agenda.resize(node, agenda.length(node) + room);
            score.update(Nodes.request(node));
        }
    }

    private long room(int node) {
        return agenda.isPlaced(node) ? agenda.room(node) : 0;
    }
}
