package org.afscn.internal.paper.landscape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afscn.internal.paper.builder.AwkwardDays;
import org.afscn.internal.paper.builder.ReferenceBuilder;
import org.afscn.internal.paper.builder.ScheduleBuilder;
import org.afscn.internal.paper.builder.Timeline;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;
import org.afscn.search.Permutations;
import org.junit.jupiter.api.Test;

class LandscapeTest {
    @Property(tries = 30, seed = "1")
    void theCensusMatchesRebuildingEveryNeighbour(@ForAll long seed, @ForAll Objective objective) {
        Day day = AwkwardDays.of(seed);
        int[] permutation = Permutations.random(day.size(), Seeds.generator(seed));
        ReferenceBuilder reference = new ReferenceBuilder(day, objective);
        int value = reference.build(permutation);
        Schedule schedule = reference.schedule();
        Set<List<Integer>> neighbours = new HashSet<>();
        for (int from = 0; from < day.size(); from++) {
            for (int to = 0; to < day.size(); to++) {
                List<Integer> shifted =
                        new ArrayList<>(IntStream.of(permutation).boxed().toList());
                shifted.add(to, shifted.remove(from));
                if (from != to) {
                    neighbours.add(shifted);
                }
            }
        }
        long equal = 0;
        long identical = 0;
        for (List<Integer> neighbour : neighbours) {
            equal += reference.build(neighbour.stream().mapToInt(i -> i).toArray()) == value ? 1 : 0;
            identical += reference.schedule().equals(schedule) ? 1 : 0;
        }

        assertThat(ShiftCensus.of(builder(day, objective), permutation))
                .isEqualTo(new ShiftCensus(neighbours.size(), equal, identical));
    }

    @Test
    void walksEndAtAnExitOrAtTheLimit() {
        Day day = DayGenerator.generate(Recipe.of(300, 1));
        List<PlateauWalks.Plateau> plateaus =
                new PlateauWalks(8000, 500, 5, 200).measure(day, builder(day, Objective.OVERLAPS), Seeds.generator(1));

        assertThat(plateaus).hasSize(16).isSortedAccordingTo(Comparator.comparing(plateau -> -plateau.value()));
        assertThat(plateaus.get(0).steps()).hasSize(5).allMatch(steps -> steps < 200);
        assertThat(plateaus.get(15).steps()).contains(200).allMatch(steps -> steps <= 200);
    }

    private static ScheduleBuilder builder(Day day, Objective objective) {
        return ScheduleBuilder.of(new Timeline(day), objective, ScheduleBuilder.Kind.GREEDY);
    }
}
