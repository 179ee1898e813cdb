package org.afscn.internal.paper.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.afscn.internal.paper.builder.AwkwardDays;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.paper.run.Algorithms;
import org.afscn.internal.paper.run.Outcome;
import org.afscn.internal.paper.run.Runs;
import org.afscn.internal.paper.run.Searcher;
import org.afscn.library.Scheduler;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every algorithm on the class path must do. */
class AlgorithmContractTest {
    private static final Algorithms ALGORITHMS = Algorithms.builtIn();
    private static final Day DAY = DayGenerator.generate(Recipe.of(200, 7));

    static Stream<Arguments> searches() {
        Stream<Searcher> variants = Stream.of(
                Runs.searcher("swo", Map.of("move", "one")),
                Runs.searcher("swo", Map.of("move", "worst", "count", "3", "start", "random")),
                Runs.searcher("alls", Map.of("trend", "growing")),
                Runs.searcher("genitor", Map.of("positions", "2", "population", "5", "bias", "1")));
        return Stream.concat(ALGORITHMS.names().stream().map(name -> Runs.searcher(name, Map.of())), variants)
                .flatMap(search -> Stream.of(Objective.values())
                        .map(objective -> Arguments.of(search.algorithm().name(), search, objective)));
    }

    @ParameterizedTest(name = "{0}, {2}")
    @MethodSource("searches")
    void givesValidSchedulesWithinAnyBudget(String name, Searcher search, Objective objective) {
        for (int seed = 1; seed <= 40; seed++) {
            Day day = seed == 1 ? new Day(List.of()) : AwkwardDays.of(seed);
            long budget = seed % 2 == 0 ? 1 : 7L * seed;
            Outcome outcome = Runs.of(search, day, objective, seed, budget);

            assertThat(outcome.evaluations()).as(name).isBetween(1L, budget);
            assertThat(Scheduler.value(day, objective, MinuteView.of(day).inSteps(outcome.schedule())))
                    .isEqualTo(outcome.improvements()
                            .get(outcome.improvements().size() - 1)
                            .value());
        }
    }

    @ParameterizedTest(name = "{0}, {2}")
    @MethodSource("searches")
    void repeatsItself(String name, Searcher search, Objective objective) {
        assertThat(course(Runs.of(search, DAY, objective, 3, 300)))
                .as(name)
                .isEqualTo(course(Runs.of(search, DAY, objective, 3, 300)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"genitor", "rls", "swo", "hbss", "alls"})
    void beatsRandomSampling(String name) {
        assertThat(run(Runs.searcher(name, Map.of()), Objective.OVERLAPS).value())
                .isLessThan(run(Runs.searcher("random", Map.of()), Objective.OVERLAPS)
                        .value());
    }

    @Test
    void swoSpreadsItsDistanceByRankForOverlapsAndNotAtAllForConflicts() {
        assertThat(swo("paper", Objective.OVERLAPS))
                .isEqualTo(swo("rank", Objective.OVERLAPS))
                .isNotIn(swo("fixed", Objective.OVERLAPS), swo("proportional", Objective.OVERLAPS));
        assertThat(swo("paper", Objective.CONFLICTS))
                .isEqualTo(swo("fixed", Objective.CONFLICTS))
                .isEqualTo(swo("proportional", Objective.CONFLICTS))
                .isNotEqualTo(swo("rank", Objective.CONFLICTS));
    }

    private static List<Object> swo(String spread, Objective objective) {
        return course(run(Runs.searcher("swo", Map.of("spread", spread, "start", "random")), objective));
    }

    private static List<Object> course(Outcome outcome) {
        return List.of(outcome.schedule().contacts(), outcome.permutation(), outcome.improvements());
    }

    private static Outcome run(Searcher search, Objective objective) {
        return Runs.of(search, DAY, objective, 3, 2000);
    }
}
