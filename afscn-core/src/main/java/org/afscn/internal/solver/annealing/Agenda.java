package org.afscn.internal.solver.annealing;

import static org.afscn.internal.solver.annealing.Nodes.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Slot;

/**
 * A schedule that fixes the order of the contacts on each resource, but not their times. Each contact knows its earliest and
 * its latest start, as in a project plan. So one subtraction shows whether another fits between two of them if they, and all
 * that they lean on, slide apart. Starting every contact at its earliest gives a valid schedule.
 */
final class Agenda {

    // A node's fields. The slot and the neighbours are stored plus one, so that 0 is none.
    private static final int SLOT = 0;
    private static final int LENGTH = 1;
    private static final int EARLIEST = 2;
    private static final int LATEST = 3;
    private static final int NEIGHBOURS = 4;

    private final Network network;
    private final Slot[] slots;
    private final int mostTracks;

    /** By request, for how long before and after a contact its antennas are occupied. They save a look at the slot. */
    private final long[] before;

    private final long[] after;
    private final int fields;
    private final Trail trail;

    /** By resource, its nodes in order. */
    private final Ints[] sequences;

    /** The changes to the sequences since the last commit, as resource, index and the node that left, or none. */
    private final Ints edits = new Ints();

    private final Ints pending = new Ints();

    Agenda(Network network) {
        this.network = network;
        slots = network.slots().toArray(new Slot[0]);
        mostTracks = network.slots().stream().mapToInt(Slot::tracks).max().orElse(0);
        before = IntStream.range(0, network.size())
                .mapToLong(request -> network.request(request).turnaround())
                .toArray();
        after = IntStream.range(0, network.size())
                .mapToLong(request -> network.request(request).teardown())
                .toArray();
        fields = NEIGHBOURS + 2 * mostTracks;
        trail = new Trail(Math.multiplyExact(Nodes.count(network.size()), fields));
        sequences = new Ints[network.resources().size()];
        Arrays.setAll(sequences, resource -> new Ints());
    }

    int mostTracks() {
        return mostTracks;
    }

    boolean isServed(int request) {
        return isPlaced(Nodes.first(request));
    }

    /** Returns the length of a served request's contacts together. */
    long served(int request) {
        return length(Nodes.first(request)) + (isPlaced(Nodes.second(request)) ? length(Nodes.second(request)) : 0);
    }

    boolean isPlaced(int node) {
        return trail.get(node * fields + SLOT) != 0;
    }

    Slot slot(int node) {
        return slots[(int) trail.get(node * fields + SLOT) - 1];
    }

    long length(int node) {
        return trail.get(node * fields + LENGTH);
    }

    long earliest(int node) {
        return trail.get(node * fields + EARLIEST);
    }

    long latest(int node) {
        return trail.get(node * fields + LATEST);
    }

    int previous(int node, int track) {
        return (int) trail.get(node * fields + NEIGHBOURS + 2 * track) - 1;
    }

    int next(int node, int track) {
        return (int) trail.get(node * fields + NEIGHBOURS + 2 * track + 1) - 1;
    }

    Ints sequence(int resource) {
        return sequences[resource];
    }

    /** Returns the earliest start that a node leaves to a contact that follows it on one of that contact's tracks. */
    long earliestAfter(int node, Slot slot, int track) {
        long gap = track < slot.antennas() ? after[Nodes.request(node)] + slot.before() : slot.minGap();
        return earliest(node) + length(node) + gap;
    }

    /** Returns the latest end that a node leaves to a contact that precedes it. */
    long latestBefore(int node, Slot slot, int track) {
        return latest(node) - (track < slot.antennas() ? before[Nodes.request(node)] + slot.after() : slot.minGap());
    }

    /** Returns the index of the first node of a sequence whose latest start is not before a time. */
    int firstFrom(Ints sequence, long time) {
        if (sequence.size() == 0) {
            return 0;
        }
        // The comparisons are random, so they choose a number and not a branch.
        int low = 0;
        for (int left = sequence.size(); left > 1; left -= left / 2) {
            low += left / 2 * isBefore(sequence.get(low + left / 2), time);
        }
        return low + isBefore(sequence.get(low), time);
    }

    /** Returns 1 if a node's latest start is before a time, and otherwise 0. */
    private int isBefore(int node, long time) {
        return (int) ((latest(node) - time) >>> (Long.SIZE - 1));
    }

    /** Adds a contact at an index of each of its tracks' sequences. It must fit there. */
    void insert(int node, Slot slot, long length, int[] indices) {
        link(node, slot, length, indices);
        retime(node, slot);
    }

    /** Adds a contact after all others, and leaves the latest starts to {@link #retime(int[])}. */
    void append(int node, Slot slot, long length) {
        link(
                node,
                slot,
                length,
                Arrays.stream(slot.resources()).map(at -> sequences[at].size()).toArray());
        set(node, EARLIEST, earliestAllowed(node, slot));
        commit();
    }

    /** Finds the latest starts of all nodes, which are given in order of time. */
    void retime(int[] nodes) {
        for (int i = nodes.length - 1; i >= 0; i--) {
            set(nodes[i], LATEST, latestAllowed(nodes[i], slot(nodes[i])));
            commit();
        }
    }

    /** Makes each contact as long as it may be, in one pass from the first to the last. */
    void lengthenAll() {
        int[] nodes = placed().boxed()
                .sorted(Comparator.comparingLong(this::earliest)
                        .thenComparingLong(node -> length(node) + slot(node).after()))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int node : nodes) {
            set(node, EARLIEST, earliestAllowed(node, slot(node)));
            set(node, LENGTH, length(node) + room(node));
            commit();
        }
        retime(nodes);
    }

    /** Returns by how much a contact can grow. */
    long room(int node) {
        Slot slot = slot(node);
        long room = Math.min(slot.longest() - length(node), latest(node) - earliest(node));
        return room > 0 && slot.piece()
                ? Math.min(
                        room, network.request(Nodes.request(node)).asked() - length(node) - length(Nodes.sibling(node)))
                : room;
    }

    private void link(int node, Slot slot, long length, int[] indices) {
        set(node, SLOT, slot.id() + 1L);
        set(node, LENGTH, length);
        for (int track = 0; track < slot.tracks(); track++) {
            int resource = slot.resource(track);
            Ints sequence = sequences[resource];
            int index = indices[track];
            connect(index == 0 ? NONE : sequence.get(index - 1), node, resource);
            connect(node, index == sequence.size() ? NONE : sequence.get(index), resource);
            sequence.insert(index, node);
            edited(resource, index, NONE);
        }
    }

    void remove(int node) {
        Slot slot = slot(node);
        for (int track = 0; track < slot.tracks(); track++) {
            int resource = slot.resource(track);
            Ints sequence = sequences[resource];
            int index = firstFrom(sequence, latest(node));
            while (sequence.get(index) != node) {
                index++;
            }
            connect(previous(node, track), next(node, track), resource);
            sequence.remove(index);
            edited(resource, index, node);
        }
        set(node, SLOT, 0);
        propagate(node, slot);
    }

    /** Changes a contact's length. It can grow by its {@link #room}. */
    void resize(int node, long length) {
        set(node, LENGTH, length);
        retime(node, slot(node));
    }

    private void retime(int node, Slot slot) {
        set(node, EARLIEST, earliestAllowed(node, slot));
        set(node, LATEST, latestAllowed(node, slot));
        propagate(node, slot);
    }

    /** Passes a change on to the nodes after and before one, as far as it reaches. */
    private void propagate(int origin, Slot originSlot) {
        for (queue(origin, originSlot, 1); pending.size() > 0; ) {
            int node = pending.pop();
            Slot slot = slot(node);
            long earliest = earliestAllowed(node, slot);
            if (earliest != earliest(node)) {
                set(node, EARLIEST, earliest);
                queue(node, slot, 1);
            }
        }
        for (queue(origin, originSlot, 0); pending.size() > 0; ) {
            int node = pending.pop();
            Slot slot = slot(node);
            long latest = latestAllowed(node, slot);
            if (latest != latest(node)) {
                set(node, LATEST, latest);
                queue(node, slot, 0);
            }
        }
    }

    private void queue(int node, Slot slot, int side) {
        for (int track = 0; track < slot.tracks(); track++) {
            int neighbour = (int) trail.get(node * fields + NEIGHBOURS + 2 * track + side) - 1;
            if (neighbour != NONE) {
                pending.add(neighbour);
            }
        }
    }

    private long earliestAllowed(int node, Slot slot) {
        long earliest = slot.from();
        for (int track = 0; track < slot.tracks(); track++) {
            int previous = previous(node, track);
            earliest = previous == NONE ? earliest : Math.max(earliest, earliestAfter(previous, slot, track));
        }
        return earliest;
    }

    private long latestAllowed(int node, Slot slot) {
        long end = slot.to();
        for (int track = 0; track < slot.tracks(); track++) {
            int next = next(node, track);
            end = next == NONE ? end : Math.min(end, latestBefore(next, slot, track));
        }
        return end - length(node);
    }

    private void connect(int first, int second, int resource) {
        if (first != NONE) {
            set(first, NEIGHBOURS + 2 * slot(first).track(resource) + 1, second + 1L);
        }
        if (second != NONE) {
            set(second, NEIGHBOURS + 2 * slot(second).track(resource), first + 1L);
        }
    }

    private void set(int node, int field, long value) {
        trail.set(node * fields + field, value);
    }

    private void edited(int resource, int index, int removed) {
        edits.add(resource);
        edits.add(index);
        edits.add(removed);
    }

    /** Returns the schedule in which every contact starts at its earliest. */
    List<Booking> bookings() {
        return placed().mapToObj(node -> new Booking(slot(node), earliest(node), earliest(node) + length(node)))
                .toList();
    }

    private IntStream placed() {
        return IntStream.range(0, Nodes.count(network.size())).filter(this::isPlaced);
    }

    /** Returns the number of changes since the last commit. */
    int changes() {
        return trail.changes();
    }

    /** Returns the node that one of those changed. */
    int changed(int change) {
        return trail.changed(change) / fields;
    }

    /** Returns a state to go back to. The one after a commit is 0. */
    long mark() {
        return (long) trail.changes() << Integer.SIZE | edits.size();
    }

    void undoTo(long mark) {
        trail.undoTo((int) (mark >> Integer.SIZE));
        while (edits.size() > (int) mark) {
            int removed = edits.pop();
            int index = edits.pop();
            Ints sequence = sequences[edits.pop()];
            if (removed == NONE) {
                sequence.remove(index);
            } else {
                sequence.insert(index, removed);
            }
        }
    }

    void commit() {
        trail.commit();
        edits.clear();
    }

    void clear() {
        trail.reset();
        edits.clear();
        Arrays.stream(sequences).forEach(Ints::clear);
    }
}
