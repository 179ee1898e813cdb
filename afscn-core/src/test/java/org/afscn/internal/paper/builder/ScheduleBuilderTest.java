package org.afscn.internal.paper.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afscn.internal.paper.builder.ScheduleBuilder.Kind;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.internal.support.Seeds;
import org.afscn.library.Scheduler;
import org.afscn.model.Alternative;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Request;
import org.afscn.search.Permutations;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class ScheduleBuilderTest {
    @Property(tries = 1500, seed = "1")
    void placesEveryRequestWhereTheReferenceDoes(@ForAll long seed, @ForAll Objective objective) {
        compare(AwkwardDays.of(seed), objective, seed);
    }

    @Property(tries = 10, seed = "2")
    void agreesWithTheReferenceOnRealisticDays(@ForAll long seed, @ForAll Objective objective) {
        compare(DayGenerator.generate(Recipe.of(450, seed)), objective, seed);
    }

    private static void compare(Day day, Objective objective, long seed) {
        ScheduleBuilder fast = ScheduleBuilder.of(new Timeline(day), objective, Kind.GREEDY);
        ReferenceBuilder reference = new ReferenceBuilder(day, objective);
        UniformRandomProvider random = Seeds.generator(seed + 1);
        for (int i = 0; i < 4; i++) {
            int[] permutation = Permutations.random(day.size(), random);
            int value = fast.build(permutation);

            assertThat(value).isEqualTo(reference.build(permutation));
            assertThat(fast.schedule()).isEqualTo(reference.schedule());
            assertThat(Scheduler.value(day, objective, fast.schedule())).isEqualTo(value);
            assertThat(fast.value(permutation, value)).isEqualTo(value);
            assertThat(fast.value(permutation, value / 2 - 1)).isGreaterThan(value / 2 - 1);
        }
    }

    @Property(tries = 200, seed = "3")
    void splitBuilderTakesLowAltitudesFirst(@ForAll long seed, @ForAll Objective objective) {
        Day day = AwkwardDays.of(seed);
        int[] permutation = Permutations.random(day.size(), Seeds.generator(seed + 1));
        int[] lowFirst = IntStream.of(permutation)
                .boxed()
                .sorted(Comparator.comparing(
                        request -> day.requests().get(request).altitude()))
                .mapToInt(request -> request)
                .toArray();
        ScheduleBuilder split = ScheduleBuilder.of(new Timeline(day), objective, Kind.SPLIT);
        ReferenceBuilder reference = new ReferenceBuilder(day, objective);

        assertThat(split.build(permutation)).isEqualTo(reference.build(lowFirst));
        assertThat(split.schedule()).isEqualTo(reference.schedule());
    }

    @Test
    void overlappingBlocksOccupyTheAntenna() {
        Day day = new Day(List.of(fixed("a", 0, 10), fixed("b", 5, 25), fixed("c", 20, 30)));
        Timeline timeline = new Timeline(day);
        int[] order = {0, 1, 2};

        assertThat(ScheduleBuilder.of(timeline, Objective.OVERLAPS, Kind.GREEDY).build(order))
                .isEqualTo(10);
        assertThat(ScheduleBuilder.of(timeline, Objective.CONFLICTS, Kind.GREEDY)
                        .build(order))
                .isEqualTo(1);
    }

    @Test
    void idleYearsTakeNoRoom() {
        Day day = new Day(List.of(fixed("a", -900_000_000, -899_999_990), fixed("b", 900_000_000, 900_000_010)));

        assertThat(new Timeline(day).minutes).isEqualTo(20);
    }

    private static Request fixed(String name, int start, int end) {
        return new Request(name, 0, Altitude.LOW, List.of(new Alternative("dish", start, end, end - start)));
    }
}
