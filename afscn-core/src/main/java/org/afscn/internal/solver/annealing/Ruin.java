package org.afscn.internal.solver.annealing;

import static org.afscn.internal.solver.annealing.Nodes.NONE;

import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Slot;
import org.apache.commons.rng.UniformRandomProvider;

/** Clears a place in an {@link Agenda} for one request, and lists who might use the room that this leaves. */
final class Ruin {

    /** Contacts that swapped places in a long chain can only go back to an earlier schedule together. */
    static final int MOST_SENT_BACK = 40;

    /** The chance that a move back to an earlier place sends all that are in the way back to theirs. */
    static final double ALL_BACK = 0.25;

    // The bumped requests that try the room of each removed contact, and the slots that are looked at to find them.
    private static final int MOST_CANDIDATES = 40;
    private static final int MOST_LOOKS = 160;

    /** Clearing a place for a long contact stops at so many short ones. */
    private static final int MOST_IN_THE_WAY = 32;

    /** The chance that a neighbour of a removed contact is cut to its least length, so that a longer contact can take the room. */
    private static final double SHRINK = 0.5;

    private final Network network;
    private final SlotIndex index;
    private final Agenda agenda;
    private final Score score;
    private final SlotPicker picker;
    private final UniformRandomProvider random;
    private final Ints inTheWay = new Ints();
    private final Ints removed = new Ints();
    private final Ints targets = new Ints();
    private final Ints candidates = new Ints();

    /** By request, the last move that removed it. */
    private final long[] removedIn;

    private long move;
    private long work;

    Ruin(
            Network network,
            SlotIndex index,
            Agenda agenda,
            Score score,
            SlotPicker picker,
            UniformRandomProvider random) {
        this.network = network;
        this.index = index;
        this.agenda = agenda;
        this.score = score;
        this.picker = picker;
        this.random = random;
        removedIn = new long[network.size()];
    }

    /** Returns the requests that the last ruin removed. */
    Ints removed() {
        return removed;
    }

    /** Returns the slots for which it cleared a place. */
    Ints targets() {
        return targets;
    }

    /** Returns slots of other bumped requests that reach into the room that it made. */
    Ints candidates() {
        return candidates;
    }

    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    /** Clears a contact's place. If that is an earlier one, it may also clear those of the requests that it drove out. */
    void clearFor(Booking first) {
        move++;
        removed.clear();
        targets.clear();
        candidates.clear();
        remove(first.slot().request());
        clear(first);
        boolean allBack = first.slot().kept() && random.nextDouble() < ALL_BACK;
        for (int next = 1; allBack && next < removed.size() && removed.size() < MOST_SENT_BACK; next++) {
            picker.earlier(removed.get(next)).ifPresent(this::clear);
        }
    }

    private void clear(Booking place) {
        Slot slot = place.slot();
        long start = place.start();
        targets.add(slot.id());
        inTheWay.clear();
        for (int track = 0; track < slot.tracks(); track++) {
            Ints sequence = agenda.sequence(slot.resource(track));
            int at = Math.max(0, agenda.firstFrom(sequence, start) - 1);
            while (at > 0 && agenda.earliestAfter(sequence.get(at - 1), slot, track) > start) {
                at--;
            }
            for (; at < sequence.size() && inTheWay.size() < MOST_IN_THE_WAY; at++) {
                int node = sequence.get(at);
                if (agenda.latestBefore(node, slot, track) >= place.end()) {
                    break;
                }
                if (agenda.earliestAfter(node, slot, track) > start) {
                    inTheWay.add(Nodes.request(node));
                }
            }
        }
        for (int i = 0; i < inTheWay.size(); i++) {
            remove(inTheWay.get(i));
        }
    }

    private void remove(int request) {
        if (removedIn[request] == move) {
            return;
        }
        removedIn[request] = move;
        removed.add(request);
        for (int node = Nodes.second(request); node >= Nodes.first(request); node--) {
            if (agenda.isPlaced(node)) {
                Slot slot = agenda.slot(node);
                for (int track = 0; track < slot.tracks(); track++) {
                    listCandidates(node, slot, track);
                }
                for (int track = 0; track < slot.antennas(); track++) {
                    perhapsShrink(agenda.previous(node, track), request);
                    perhapsShrink(agenda.next(node, track), request);
                }
                agenda.remove(node);
            }
        }
        score.update(request);
    }

    private void perhapsShrink(int node, int leaving) {
        if (node == NONE || Nodes.request(node) == leaving) {
            return;
        }
        Slot slot = agenda.slot(node);
        long spare = agenda.length(node) - slot.shortest();
        if (slot.piece()) {
            spare = Math.min(spare, agenda.served(Nodes.request(node)) - network.leastOfPair(Nodes.request(node)));
        }
        if (spare > 0 && random.nextDouble() < SHRINK) {
            agenda.resize(node, agenda.length(node) - spare);
            score.update(Nodes.request(node));
        }
    }

    private void listCandidates(int node, Slot slot, int track) {
        int resource = slot.resource(track);
        long from = agenda.earliest(node) - slot.before(track);
        long to = agenda.latest(node) + agenda.length(node) + slot.after(track);
        long time = from + (long) (random.nextDouble() * (to - from));
        Slot[] near = index.slots(resource, time);
        int count = Math.min(near.length, MOST_LOOKS);
        int limit = candidates.size() + MOST_CANDIDATES;
        for (int i = 0, at = count < 2 ? 0 : random.nextInt(near.length); i < count && candidates.size() < limit; i++) {
            Slot other = near[at];
            if (!agenda.isServed(other.request())
                    && removedIn[other.request()] != move
                    && other.from() - other.before() < to
                    && other.to() + other.after() > from) {
                candidates.add(other.id());
            }
            at = at + 1 == near.length ? 0 : at + 1;
        }
        work += count / 2;
    }
}
