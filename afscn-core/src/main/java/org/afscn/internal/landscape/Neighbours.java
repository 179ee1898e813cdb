package org.afscn.internal.landscape;

import org.afscn.internal.algorithm.Shift;
import org.afscn.internal.builder.LiveSchedule;
import org.afscn.internal.builder.ScheduleBuilder;
import org.afscn.internal.builder.Timeline;
import org.afscn.model.Day;
import org.afscn.model.Objective;

/**
 * A census of all shifts of one permutation (§6.1, §6.4).
 *
 * @param total the number of neighbours
 * @param equalValued those with the same value
 * @param identical those with the very same schedule
 */
public record Neighbours(long total, long equalValued, long identical) {
    public static Neighbours of(Day day, Objective objective, int[] permutation) {
        LiveSchedule schedule = ScheduleBuilder.of(new Timeline(day), objective, ScheduleBuilder.Kind.GREEDY)
                .follow(permutation);
        long total = 0;
        long equalValued = 0;
        long identical = 0;
        for (int from = 0; from < day.size(); from++) {
            for (int to = 0; to < day.size(); to++) {
                if (Shift.isNeighbour(from, to)) {
                    total++;
                    schedule.shift(from, to);
                    if (schedule.evaluate(schedule.value()) == schedule.value()) {
                        equalValued++;
                        identical += schedule.changed() ? 0 : 1;
                    }
                    schedule.undo();
                }
            }
        }
        return new Neighbours(total, equalValued, identical);
    }
}
