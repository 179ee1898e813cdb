package org.afscn.internal.paper.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.afscn.internal.paper.builder.PermutationBuilder;
import org.afscn.internal.paper.builder.ScheduleBuilder;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Alternative;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Placement;
import org.afscn.model.Request;
import org.afscn.model.Schedule;
import org.afscn.search.Algorithm;
import org.afscn.search.Budget;
import org.afscn.search.Evaluator;
import org.afscn.search.Settings;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An algorithm cannot misreport its evaluations or its result. */
class SearcherTest {
    private static final List<Alternative> SLOT = List.of(new Alternative("dish", 0, 10, 10));
    private static final Day DAY =
            new Day(List.of(new Request("a", 0, Altitude.LOW, SLOT), new Request("b", 0, Altitude.LOW, SLOT)));

    @Test
    void anAlgorithmThatIgnoresItsBudgetIsStopped() {
        Outcome outcome = run(evaluator -> IntStream.range(0, 1000).forEach(i -> evaluator.evaluate(new int[] {0, 1})));

        assertThat(outcome.evaluations()).isEqualTo(5);
        assertThat(outcome.improvements()).containsExactly(new Outcome.Improvement(1, 1));
    }

    @Test
    void leavingOutARequestIsRefused() {
        assertThatThrownBy(() -> run(evaluator -> evaluator.evaluate(new int[] {0})))
                .hasMessageContaining("exactly once");
        assertThatThrownBy(() -> run(evaluator -> evaluator.walkFrom(new int[] {1, 1})))
                .hasMessageContaining("exactly once");
    }

    @Test
    void anInvalidScheduleIsRefused() {
        Schedule both = new Schedule(List.of(new Placement("a", "dish", 0, 10), new Placement("b", "dish", 0, 10)));

        assertThatThrownBy(() -> run(evaluator -> evaluator.submit(both)))
                .hasMessageMatching(".*b on dish .* overlaps a on dish.*");
    }

    @Test
    void doingNothingIsRefused() {
        assertThatThrownBy(() -> run(evaluator -> {})).hasMessageContaining("without evaluating anything");
    }

    @Test
    void anUnknownAlgorithmGetsTheNearestName() {
        assertThatThrownBy(() -> Algorithms.builtIn().get("genitr")).hasMessageContaining("Did you mean 'genitor'?");
    }

    private static Outcome run(Consumer<Evaluator> body) {
        Algorithm algorithm = new Algorithm() {
            @Override
            public String name() {
                return "test";
            }

            @Override
            public void search(Evaluator evaluator, Settings settings, UniformRandomProvider random, Budget budget) {
                body.accept(evaluator);
            }
        };
        return Runs.of(Searcher.of(algorithm, Settings.DEFAULTS), DAY, Objective.CONFLICTS, 0, 5);
    }

    /** The samples are those of every step, and the same whether a walk follows each change or builds whole. */
    @ParameterizedTest
    @CsvSource({"rls, CONFLICTS", "rls, OVERLAPS", "alls, OVERLAPS", "swo, CONFLICTS", "swo, OVERLAPS"})
    void walksAreIncrementalOnlyInSpeed(String algorithm, Objective objective) {
        SearchSpace space = Runs.space(DayGenerator.generate(Recipe.of(200, 1)), objective);
        PermutationBuilder builder = space.newBuilder(ScheduleBuilder.Kind.GREEDY);
        PermutationBuilder rebuilding = new PermutationBuilder() {
            @Override
            public int build(int[] permutation, int limit) {
                return builder.build(permutation, limit);
            }

            @Override
            public int[] costs() {
                return builder.costs();
            }

            @Override
            public Object placements() {
                return builder.placements();
            }
        };

        assertThat(samples(algorithm, space, builder)).hasSize(1000).isEqualTo(samples(algorithm, space, rebuilding));
    }

    private static List<Integer> samples(String algorithm, SearchSpace space, PermutationBuilder builder) {
        List<Integer> samples = new ArrayList<>();
        Budget budget = Budget.ofEvaluations(1000);
        Referee referee = new Referee(space, builder, budget, samples::add, Searcher.UNKNOWN_OPTIMUM);
        Algorithms.builtIn().get(algorithm).search(referee, Settings.DEFAULTS, Seeds.generator(1), budget);
        return samples;
    }
}
