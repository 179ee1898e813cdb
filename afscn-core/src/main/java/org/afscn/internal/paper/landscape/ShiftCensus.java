package org.afscn.internal.paper.landscape;

import java.util.Iterator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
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
        int size = permutation.length;
        return of(
                builder.follow(permutation),
                LongStream.range(0, (long) size * size)
                        .mapToObj(pair -> new Shift((int) (pair / size), (int) (pair % size)))
                        .filter(shift -> Shift.isNeighbour(shift.from(), shift.to())));
    }

    /** Counts so many neighbours, each drawn as local search draws it. */
    public static ShiftCensus sample(
            PermutationBuilder builder, int[] permutation, int count, UniformRandomProvider random) {
        return of(
                builder.follow(permutation),
                Stream.generate(() -> Shift.random(permutation.length, random)).limit(count));
    }

    private static ShiftCensus of(LiveSchedule schedule, Stream<Shift> shifts) {
        long total = 0;
        long equalValued = 0;
        long identical = 0;
        for (Iterator<Shift> all = shifts.iterator(); all.hasNext(); total++) {
            Shift shift = all.next();
            schedule.shift(shift.from(), shift.to());
            if (schedule.evaluate(schedule.value()) == schedule.value()) {
                equalValued++;
                identical += schedule.changed() ? 0 : 1;
            }
            schedule.undo();
        }
        return new ShiftCensus(total, equalValued, identical);
    }
}
