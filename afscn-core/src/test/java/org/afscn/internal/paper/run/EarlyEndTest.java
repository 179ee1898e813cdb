package org.afscn.internal.paper.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.afscn.internal.paper.builder.ScheduleBuilder;
import org.afscn.internal.paper.builder.Timeline;
import org.afscn.internal.paper.generator.StandIn;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.search.Budget;
import org.afscn.search.Permutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ending a run at the optimum, or a build at its limit, changes no result. */
class EarlyEndTest {
    private static final Day DAY = StandIn.SA1.generate();
    private static final SearchSpace SPACE = Runs.space(DAY, Objective.OVERLAPS);
    private static final int EVALUATIONS = 400;

    private static Outcome run(String algorithm, long optimum) {
        return Runs.searcher(algorithm, Map.of())
                .run(SPACE, Seeds.generator(1), Budget.ofEvaluations(EVALUATIONS), null, optimum);
    }

    private static void assertAlike(Outcome one, Outcome other) {
        assertThat(one.schedule().contacts()).isEqualTo(other.schedule().contacts());
        assertThat(one).usingRecursiveComparison().ignoringFields("schedule").isEqualTo(other);
    }

    @ParameterizedTest
    @ValueSource(strings = {"genitor", "rls", "swo", "alls", "hbss"})
    void aRunStopsAtTheOptimumWithTheSameProgress(String algorithm) {
        Outcome whole = run(algorithm, Searcher.UNKNOWN_OPTIMUM);
        Outcome stopped = run(algorithm, whole.value().longValueExact());

        List<Outcome.Improvement> improvements = whole.improvements();
        assertThat(whole.evaluations()).isEqualTo(EVALUATIONS);
        assertThat(stopped.improvements()).isEqualTo(improvements);
        assertThat(stopped.evaluations())
                .isEqualTo(improvements.get(improvements.size() - 1).evaluation());
    }

    @Test
    void aRunThatGoesBelowTheBoundIsNotStopped() {
        assertAlike(run("rls", 1_000_000), run("rls", Searcher.UNKNOWN_OPTIMUM));
    }

    @ParameterizedTest
    @ValueSource(strings = {"genitor", "rls", "alls"})
    void aRunEndsAsItDoesWhenNoBuildIsCutShort(String algorithm) {
        Outcome whole = Runs.searcher(algorithm, Map.of())
                .run(
                        SPACE,
                        Seeds.generator(1),
                        Budget.ofEvaluations(EVALUATIONS),
                        value -> {},
                        Searcher.UNKNOWN_OPTIMUM);

        assertAlike(run(algorithm, Searcher.UNKNOWN_OPTIMUM), whole);
    }

    @Test
    void aValueAboveTheLimitIsCutShortUnlessItIsANewBest() {
        ScheduleBuilder builder =
                ScheduleBuilder.of(new Timeline(DAY), Objective.CONFLICTS, ScheduleBuilder.Kind.GREEDY);
        int[] permutation = Permutations.random(DAY.size(), Seeds.generator(1));
        int value = builder.build(permutation);
        Referee referee = new Referee(
                Runs.space(DAY, Objective.CONFLICTS), builder, Budget.ofEvaluations(1), null, Searcher.UNKNOWN_OPTIMUM);

        assertThat(builder.value(permutation, value)).isEqualTo(value);
        assertThat(builder.value(permutation, 1)).isBetween(2, value - 1);
        assertThat(referee.evaluate(permutation, 1)).isEqualTo(value);
        assertThat(referee.outcome().value().intValueExact()).isEqualTo(value);
    }
}
