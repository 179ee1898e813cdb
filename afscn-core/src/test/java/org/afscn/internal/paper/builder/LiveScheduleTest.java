package org.afscn.internal.paper.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afscn.internal.paper.builder.ScheduleBuilder.Kind;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;
import org.afscn.search.Permutations;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class LiveScheduleTest {
    @Property(tries = 1000, seed = "1")
    void equalsAFullRebuildAfterAnyMovesAndUndos(@ForAll long seed, @ForAll Objective objective) {
        follow(AwkwardDays.of(seed), objective, seed, 40);
    }

    @Property(tries = 6, seed = "2")
    void equalsAFullRebuildOnRealisticDays(@ForAll long seed, @ForAll Objective objective) {
        follow(DayGenerator.generate(Recipe.of(450, seed)), objective, seed, 400);
    }

    private static void follow(Day day, Objective objective, long seed, int steps) {
        UniformRandomProvider random = Seeds.generator(seed + 1);
        int[] kept = Permutations.random(day.size(), random);
        ScheduleBuilder builder = ScheduleBuilder.of(new Timeline(day), objective, Kind.GREEDY);
        IncrementalSchedule live = (IncrementalSchedule) builder.follow(kept);
        LiveSchedule rebuilt = new RebuiltSchedule(ScheduleBuilder.of(new Timeline(day), objective, Kind.GREEDY), kept);
        ReferenceBuilder reference = new ReferenceBuilder(day, objective);
        for (int step = 0; step < steps; step++) {
            Schedule before = live.assignment.toSchedule();
            for (int shifts = random.nextBoolean() ? 1 : random.nextInt(12); shifts > 0; shifts--) {
                int from = random.nextInt(day.size());
                int to = random.nextBoolean() ? random.nextInt(day.size()) : Math.max(0, from - random.nextInt(7));
                live.shift(from, to);
                rebuilt.shift(from, to);
            }
            int value = reference.build(live.permutation());
            int limit = random.nextBoolean() ? live.value() : value + random.nextInt(3) - 1;

            assertThat(rebuilt.evaluate(value)).isEqualTo(value);
            if (value > limit) {
                assertThat(live.evaluate(limit)).isGreaterThan(limit);
            } else {
                assertThat(live.evaluate(limit)).isEqualTo(value);
                assertThat(live.changed()).isEqualTo(rebuilt.changed());
                assertThat(live.changed() || reference.schedule().equals(before))
                        .isTrue();
            }
            boolean keep = value <= limit && random.nextInt(4) > 0;
            kept = keep ? live.permutation() : kept;
            List.of(live, rebuilt).forEach(keep ? LiveSchedule::keep : LiveSchedule::undo);

            assertThat(live.permutation()).isEqualTo(kept).isEqualTo(rebuilt.permutation());
            assertThat(live.value()).isEqualTo(reference.build(kept));
            assertThat(live.assignment.toSchedule()).isEqualTo(reference.schedule());
            assertThat(live.troubleMakers()).isEqualTo(rebuilt.troubleMakers());
        }
    }

    @Test
    void shiftsAsThePaperDefinesThem() {
        Order order = new Order(new int[] {0, 1, 2, 3, 4});

        order.shift(1, 3);
        assertThat(order.requests).containsExactly(0, 2, 3, 1, 4);
        order.shift(4, 0);
        assertThat(order.requests).containsExactly(4, 0, 2, 3, 1);
    }

    @Test
    void positionsSurviveRunningOutOfKeys() {
        Order order = new Order(new int[] {0, 1, 2, 3, 4});
        for (int i = 0; i < 200; i++) {
            order.shift(4, 1);

            assertThat(IntStream.of(order.requests).map(order::positionOf)).containsExactly(0, 1, 2, 3, 4);
        }
    }
}
