package org.afscn.internal.solver.pricing;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.solver.shared.Times;
import org.afscn.internal.support.Nanos;

/**
 * Chooses where prices may change, when no lattice that holds all times is affordable. Any choice gives a true bound, and a
 * finer one a higher bound. Fixed passes get their own ends, which is all that they need. Slots with slack also get evenly
 * spaced times.
 */
record Breakpoints(List<Slot> slots, int resources, Effort effort) {
    /** The spacings that a person would choose, and that are likeliest to divide the day's own times. */
    private static final long[] SECONDS = {1, 2, 5, 10, 15, 20, 30, 60, 120, 180, 300, 600, 900, 1800, 3600};

    /** More cells to a block would hardly raise the bound, and prices would take longer to settle. */
    private static final int MOST_CELLS_PER_BLOCK = 100;

    /** Likewise where lengths vary, so that prices spread evenly and little depends on where a block ends. */
    private static final int MOST_CELLS_PER_ELASTIC_BLOCK = 30;

    // The contacts that one round of pricing may look at, on a day of few slots and for each further one.
    private static final long AFFORDABLE = 600_000;
    private static final long AFFORDABLE_PER_SLOT = 20;

    /** A spacing that the user asked for may cost so many times more. */
    private static final double IF_WANTED = 10;

    /** Returns about how much it costs to price a slot's contacts, for each breakpoint that their ends pass. */
    static int weight(Slot slot) {
        return slot.tracks() * (slot.isElastic() ? 2 : 1);
    }

    /**
     * Returns each resource's sorted breakpoints.
     *
     * @param wanted the spacing that the user asked for, or 0
     */
    long[][] choose(long wanted) {
        long affordable = AFFORDABLE + AFFORDABLE_PER_SLOT * slots.size();
        long step = spacing(wanted, affordable);
        for (Predicate<Slot> withEnds : List.<Predicate<Slot>>of(slot -> true, slot -> slot.slack() < step)) {
            if (cost(times(withEnds, Long.MAX_VALUE)) <= affordable) {
                return times(withEnds, step);
            }
        }
        return times(slot -> false, step);
    }

    private long spacing(long wanted, long affordable) {
        double slack = slots.stream()
                .mapToDouble(slot -> (double) slot.slack() * weight(slot))
                .sum();
        double block = slots.stream()
                .mapToDouble(slot -> (double) (slot.before() + slot.longest() + slot.after()))
                .average()
                .orElse(0);
        boolean elastic = slots.stream().anyMatch(slot -> slot.isElastic() || slot.piece());
        double least = wanted > 0
                ? Math.max((double) wanted, slack / (IF_WANTED * affordable))
                : Math.max(block / (elastic ? MOST_CELLS_PER_ELASTIC_BLOCK : MOST_CELLS_PER_BLOCK), slack / affordable);
        return wanted >= least
                ? wanted
                : LongStream.of(SECONDS)
                        .map(seconds -> seconds * Nanos.SECOND)
                        .filter(step -> step >= least)
                        .findFirst()
                        .orElse((long) Math.ceil(least / Nanos.HOUR) * Nanos.HOUR);
    }

    /** Returns the multiples of a step at which a contact can begin or cease to occupy a resource, and some slots' extremes. */
    private long[][] times(Predicate<Slot> withEnds, long step) {
        List<LongStream.Builder> times =
                Stream.generate(LongStream::builder).limit(resources).toList();
        for (Slot slot : slots) {
            effort.proceed();
            for (int track = 0; track < slot.tracks(); track++) {
                LongStream.Builder own = times.get(slot.resource(track));
                for (long length : withEnds.test(slot) ? new long[] {slot.shortest(), slot.longest()} : new long[0]) {
                    own.add(slot.reachFrom(track)).add(slot.from() + length + slot.after(track));
                    own.add(slot.to() - length - slot.before(track)).add(slot.reachTo(track));
                }
                for (long from : ranges(slot, track)) {
                    for (long ahead = Math.floorMod(-from, step);
                            step < Long.MAX_VALUE && ahead < slot.slack();
                            ahead += step) {
                        own.add(from + ahead);
                    }
                }
            }
        }
        return times.stream()
                .map(own -> own.build().toArray())
                .map(own -> Times.sortedSet(own, own.length))
                .toArray(long[][]::new);
    }

    /** Returns about how many contacts one round of pricing would look at. */
    private long cost(long[][] times) {
        long cost = 0;
        for (Slot slot : slots) {
            for (int track = 0; track < slot.tracks(); track++) {
                long[] own = times[slot.resource(track)];
                for (long from : ranges(slot, track)) {
                    cost += (1L + Times.firstFrom(own, from + slot.slack()) - Times.firstFrom(own, from))
                            * weight(slot);
                }
            }
        }
        return cost;
    }

    /** Returns the first times at which a slot's contacts can begin and cease to occupy a track. Each has the slot's slack. */
    private static long[] ranges(Slot slot, int track) {
        return new long[] {slot.reachFrom(track), slot.reachTo(track) - slot.slack()};
    }
}
