package org.afscn.internal.paper.landscape;

import java.util.ArrayList;
import java.util.List;
import org.afscn.internal.paper.algorithm.Shift;
import org.afscn.internal.paper.builder.LiveSchedule;
import org.afscn.internal.paper.builder.PermutationBuilder;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Day;
import org.afscn.search.Permutations;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Measures plateaus along one run of RLS (§6.4). At intervals it starts random walks from the current permutation, and
 * counts their equal-valued steps until they find a better one.
 *
 * @param interval the evaluations of RLS between two measurements
 * @param walks the walks per measurement
 * @param mostSteps where a walk gives up
 */
public record PlateauWalks(int evaluations, int interval, int walks, int mostSteps) {
    /** Ends a walk on a plateau that has next to no equal neighbours. */
    private static final int MOST_TRIES_PER_STEP = 100;

    /** The lengths of the walks from the permutation that RLS held after so many evaluations. Run records hold it. */
    public record Plateau(int evaluation, int value, List<Integer> steps) {}

    public List<Plateau> measure(Day day, PermutationBuilder builder, UniformRandomProvider random) {
        LiveSchedule search = builder.follow(Permutations.random(day.size(), random));
        // The walks have their own stream, so that the run is the same however many there are.
        UniformRandomProvider walkRandom = Seeds.generator(random.nextLong());
        List<Plateau> plateaus = new ArrayList<>();
        for (int evaluation = 2; evaluation <= evaluations && day.size() > 1; evaluation++) {
            step(search, day.size(), random);
            if (evaluation % interval == 0) {
                List<Integer> steps = new ArrayList<>();
                while (steps.size() < walks) {
                    steps.add(stepsToExit(builder.follow(search.permutation()), day.size(), walkRandom));
                }
                plateaus.add(new Plateau(evaluation, search.value(), steps));
            }
        }
        return plateaus;
    }

    private int stepsToExit(LiveSchedule walk, int size, UniformRandomProvider random) {
        int level = walk.value();
        int steps = 0;
        for (long tries = (long) mostSteps * MOST_TRIES_PER_STEP; tries > 0 && steps < mostSteps; tries--) {
            if (step(walk, size, random)) {
                if (walk.value() < level) {
                    break;
                }
                steps++;
            }
        }
        return steps;
    }

    private static boolean step(LiveSchedule schedule, int size, UniformRandomProvider random) {
        Shift shift = Shift.random(size, random);
        schedule.shift(shift.from(), shift.to());
        return schedule.keepIfAtMost(schedule.value());
    }
}
