package org.afscn.internal.solver.pricing;

import java.util.ArrayList;
import java.util.List;
import org.afscn.internal.compiled.Reaches;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Period;

/**
 * Cuts the time that slots can reach into cells: on a lattice that holds all their times if that is affordable, and otherwise at
 * {@link Breakpoints}.
 */
final class Layout {
    /** The cells and starts up to which any lattice is quick. */
    private static final double QUICK = 1_000_000;

    // Up to these, a round of pricing takes some tens of milliseconds if all blocks just slide.
    private static final double MOST_CELLS = 4_000_000;
    private static final double MOST_STARTS = 20_000_000;

    private final List<Stretch> stretches = new ArrayList<>();

    /** By resource, the index of its first stretch. */
    private final int[] firstOf;

    private final boolean even;

    /**
     * Lays out the cells.
     *
     * @param step divides every time of the slots
     * @param wanted the spacing that the user asked for, or 0
     */
    Layout(List<Slot> slots, int resources, Pools pools, long step, long wanted, Effort effort) {
        List<List<Period>> reached =
                Reaches.of(resources, slots).stream().map(Reaches::covered).toList();
        double cells = reached.stream()
                .flatMap(List::stream)
                .mapToDouble(period -> (double) period.length() / step)
                .sum();
        even = suitsLattice(slots, cells, step, step == wanted || step % Nanos.MINUTE == 0);
        long[][] breakpoints = even ? new long[0][] : new Breakpoints(slots, resources, effort).choose(wanted);
        firstOf = new int[resources + 1];
        for (int resource = 0; resource < resources; resource++) {
            int capacity = pools.members(resource).size();
            for (Period period : reached.get(resource)) {
                stretches.add(
                        even
                                ? Stretch.even(resource, capacity, cells(), period, step)
                                : Stretch.cutAt(resource, capacity, cells(), period, breakpoints[resource]));
            }
            firstOf[resource + 1] = stretches.size();
        }
    }

    /** Fixed passes need only their own ends, so they get a lattice only if it is small and its step is the usual one. */
    private static boolean suitsLattice(List<Slot> slots, double cells, long step, boolean usual) {
        double starts = slots.stream()
                .mapToDouble(slot -> (double) slot.slack() / step * Breakpoints.weight(slot))
                .sum();
        if (starts == 0) {
            return usual && cells <= QUICK;
        }
        if (cells + starts <= QUICK) {
            return true;
        }
        return usual
                && cells <= MOST_CELLS
                && starts <= MOST_STARTS
                && slots.stream().allMatch(slot -> Breakpoints.weight(slot) == 1);
    }

    /** Returns whether the cells are those of a lattice that holds all the slots' times. */
    boolean isEven() {
        return even;
    }

    int cells() {
        return stretches.isEmpty() ? 0 : stretches.get(stretches.size() - 1).to();
    }

    List<Stretch> stretches() {
        return stretches;
    }

    /** Returns the last stretch of a resource that does not begin after a time, or else its first. */
    Stretch stretchAt(int resource, long time) {
        int low = firstOf[resource];
        int high = firstOf[resource + 1] - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (stretches.get(middle).period().start() <= time) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return stretches.get(low);
    }
}
