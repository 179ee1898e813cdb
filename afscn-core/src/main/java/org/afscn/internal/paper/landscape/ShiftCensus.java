package org.afscn.internal.paper.landscape;

import org.afscn.internal.paper.algorithm.Shift;
import org.afscn.internal.paper.builder.LiveSchedule;
import org.afscn.internal.paper.builder.PermutationBuilder;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A census of the shifts of one permutation (§6.1, §6.4). Run records hold it, so its components keep their names.
 *
 * @param total the number of neighbours
 * @param equalValued those with the same value
 * @param identical those with the very same schedule
 */
public record ShiftCensus(long total, long equalValued, long identical) {

    /** Counts all neighbours. */
    public static ShiftCensus of(PermutationBuilder builder, int[] permutation) {
        Tally tally = new Tally(builder.follow(permutation));
        for (int from = 0; from < permutation.length; from++) {
            for (int to = 0; to < permutation.length; to++) {
                if (Shift.isNeighbour(from, to)) {
                    tally.add(from, to);
                }
            }
        }
        return tally.census();
    }

    /** Counts so many neighbours, each drawn as local search draws it. */
    public static ShiftCensus sample(
            PermutationBuilder builder, int[] permutation, int count, UniformRandomProvider random) {
        Tally tally = new Tally(builder.follow(permutation));
        for (int drawn = 0; drawn < count; drawn++) {
            Shift shift = Shift.random(permutation.length, random);
            tally.add(shift.from(), shift.to());
        }
        return tally.census();
    }

    private static final class Tally {
        private final LiveSchedule schedule;
        private long total;
        private long equalValued;
        private long identical;

        Tally(LiveSchedule schedule) {
            this.schedule = schedule;
        }

        void add(int from, int to) {
            total++;
            schedule.shift(from, to);
            if (schedule.evaluate(schedule.value()) == schedule.value()) {
                equalValued++;
                identical += schedule.changed() ? 0 : 1;
            }
            schedule.undo();
        }

        ShiftCensus census() {
            return new ShiftCensus(total, equalValued, identical);
        }
    }
}
