package org.afscn.internal.solver.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Resource;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.solver.shared.Search;
import org.afscn.internal.support.Nanos;
import org.jspecify.annotations.Nullable;

/**
 * A part in cells. A <em>cell</em> is a short time of one pool of antennas or of one satellite, and has one price. Only time that
 * a request can reach has cells.
 */
final class Grid {
    private final Goal goal;
    private final Network network;
    private final Pools pools;
    private final Layout layout;
    private final Option[][] options;
    private final RigidOption[][] rigid;
    private final int[] typicalCells;
    private final long longestCell;
    private final double @Nullable [] widths;
    private boolean elastic;

    Grid(Search search) {
        goal = search.goal();
        network = search.network();
        pools = new Pools(network);
        long wanted = search.shared().controls().gridSeconds() * Nanos.SECOND;
        long step = wanted > 0 && search.grain().spacing() % wanted == 0
                ? wanted
                : search.grain().spacing();
        List<Slot> slots =
                network.slots().stream().filter(pools::stands).map(this::priced).toList();
        layout = new Layout(slots, network.resources().size(), pools, step, wanted, search.effort());
        options = new Option[network.size()][];
        rigid = new RigidOption[network.size()][];
        typicalCells = new int[network.size()];
        for (int request = 0, from = 0, to = 0; request < options.length; request++, from = to) {
            while (to < slots.size() && slots.get(to).request() == request) {
                to++;
            }
            search.effort().proceed();
            addOptions(request, slots.subList(from, to));
        }
        longestCell = layout.isEven() ? step : lengths().max().orElse(step);
        widths = layout.isEven() || !goal.doubleBooks()
                ? null
                : lengths().mapToDouble(length -> (double) length / longestCell).toArray();
    }

    /** Returns a slot without what needs no price: lengths that gain nothing, and the track that only keeps two pieces apart. */
    private Slot priced(Slot slot) {
        boolean own = slot.tracks() > slot.antennas()
                && network.resources().get(slot.resource(slot.antennas())).kind() == Resource.Kind.REQUEST;
        long longest = slot.piece() || goal.countsTime(Level.VALUE) ? slot.longest() : slot.shortest();
        return slot.renumbered(
                slot.id(),
                slot.request(),
                Arrays.copyOf(slot.resources(), own ? slot.antennas() : slot.tracks()),
                longest);
    }

    private void addOptions(int request, List<Slot> slots) {
        long asked = network.request(request).asked();
        List<RigidOption> oneLength = new ArrayList<>();
        List<Option> varying = new ArrayList<>();
        List<ElasticOption> pieces = new ArrayList<>();
        for (Slot slot : slots) {
            Stretch[] tracks = new Stretch[slot.tracks()];
            Arrays.setAll(tracks, track -> layout.stretchAt(slot.resource(track), slot.reachFrom(track)));
            if (typicalCells[request] == 0 && tracks.length > 0) {
                typicalCells[request] = tracks[0].cell(slot.from() + slot.longest() + slot.after(0))
                        - tracks[0].cell(slot.reachFrom(0));
            }
            double unserved = goal.countsTime(Level.VALUE) ? goal.unserved(request, slot.longest()) : 0;
            if (slot.piece()) {
                pieces.add(new ElasticOption(slot, tracks, asked));
            } else if (slot.isElastic()) {
                varying.add(new ElasticOption(slot, tracks, asked));
            } else if (tracks.length == 1 && layout.isEven()) {
                oneLength.add(new SlidingOption(slot, unserved, tracks[0]));
            } else {
                oneLength.add(new ListedOption(slot, unserved, tracks));
            }
        }
        if (!pieces.isEmpty()) {
            varying.add(new SplitOption(
                    pieces,
                    goal.countsTime(Level.VALUE),
                    (double) network.leastOfPair(request) / asked,
                    layout.isEven()));
        }
        elastic |= !varying.isEmpty();
        rigid[request] = oneLength.toArray(new RigidOption[0]);
        varying.addAll(0, oneLength);
        options[request] = varying.toArray(new Option[0]);
    }

    private LongStream lengths() {
        return stretches().stream()
                .flatMapToLong(stretch -> IntStream.range(stretch.from(), stretch.to())
                        .mapToLong(cell -> stretch.time(cell + 1) - stretch.time(cell)));
    }

    Goal goal() {
        return goal;
    }

    int requests() {
        return options.length;
    }

    /** Returns whether a request's {@link #rigidOptions} are all its options. */
    boolean hasOneLengthEach() {
        return !elastic;
    }

    /** Returns a request's options of a fixed length. The array must not be changed. */
    RigidOption[] rigidOptions(int request) {
        return rigid[request];
    }

    /** Returns how many cells a block in a request's first slot takes. */
    int typicalCells(int request) {
        return typicalCells[request];
    }

    Option[] options(int request) {
        return options[request];
    }

    int cells() {
        return layout.cells();
    }

    /** Returns the stretches, which cover the cells in order. */
    List<Stretch> stretches() {
        return layout.stretches();
    }

    /** Returns whether some cell may have another {@link #width} than 1. */
    boolean hasWidths() {
        return widths != null;
    }

    /** Returns by how much a cell's price counts: its share of the longest cell where overlaps are priced, and else 1. */
    double width(int cell) {
        return widths == null ? 1 : widths[cell];
    }

    /** Returns the minutes of a cell of width 1. */
    double cellMinutes() {
        return (double) longestCell / Nanos.MINUTE;
    }

    Pools pools() {
        return pools;
    }

    /**
     * Turns choices on the grid into a schedule.
     *
     * @param chosen each request's option, or null if it is bumped
     * @param contacts each request's contact in that option
     */
    List<Booking> bookings(@Nullable RigidOption[] chosen, int[] contacts) {
        List<Booking> pooled = new ArrayList<>();
        for (int request = 0; request < chosen.length; request++) {
            RigidOption option = chosen[request];
            if (option != null) {
                long start = option.start(contacts[request]);
                pooled.add(new Booking(
                        network.slots().get(option.slot().id()),
                        start,
                        start + option.slot().shortest()));
            }
        }
        return pools.deal(pooled);
    }
}
