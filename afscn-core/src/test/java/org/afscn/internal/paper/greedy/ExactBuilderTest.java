package org.afscn.internal.paper.greedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.judges.validation.Validator;
import org.afscn.internal.paper.builder.AwkwardDays;
import org.afscn.internal.paper.builder.LiveSchedule;
import org.afscn.internal.paper.builder.ScheduleBuilder;
import org.afscn.internal.paper.builder.ScheduleBuilder.Kind;
import org.afscn.internal.paper.builder.Timeline;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.paper.run.Outcome;
import org.afscn.internal.paper.run.Runs;
import org.afscn.internal.paper.run.SearchSpace;
import org.afscn.internal.support.Seeds;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;
import org.afscn.problem.TimeForm;
import org.afscn.problem.Window;
import org.afscn.search.Budget;
import org.afscn.search.Permutations;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactBuilderTest {
    @Property(tries = 400, seed = "1")
    void equalsTheNaiveBuilder(@ForAll long seed, @ForAll @IntRange(max = 4) int index) {
        Objective objective = Objective.values().get(index);
        Problem problem = MixedProblems.of(seed, objective);
        ExactBuilder builder = builder(problem, objective, Kind.GREEDY);
        UniformRandomProvider random = Seeds.generator(seed);
        builder.build(Permutations.random(problem.requests().size(), random));
        int[] permutation = Permutations.random(problem.requests().size(), random);

        int value = builder.build(permutation);

        Schedule naive = NaiveBuilder.build(problem, objective, permutation);
        long missing = problem.requests().stream()
                .filter(request -> request.required() && naive.contacts(request).isEmpty())
                .count();
        if (missing > 0) {
            assertThat(value).isEqualTo(ValueUnit.MOST + missing);
        } else {
            assertThat(builder.schedule().contacts()).containsExactlyInAnyOrderElementsOf(naive.contacts());
            assertThat(Validator.violations(builder.schedule(), objective)).isEmpty();
            assertThat(value).isEqualTo(ValueUnit.of(problem, objective).count(objective.value(naive)));
        }
    }

    @Property(tries = 40, seed = "2")
    void equalsThePapersBuilderOnItsDays(
            @ForAll long seed, @ForAll org.afscn.model.Objective objective, @ForAll Kind kind) {
        MinuteView view = MinuteView.of(AwkwardDays.of(seed));
        int[] permutation = Permutations.random(view.day().size(), Seeds.generator(seed));
        ScheduleBuilder paper = ScheduleBuilder.of(new Timeline(view.day()), objective, kind);
        ExactBuilder exact = builder(view.problem(), MinuteView.objective(objective), kind);
        paper.build(permutation);
        exact.build(permutation);
        assertThat(view.inSteps(exact.schedule())).isEqualTo(paper.schedule());
    }

    @Property(tries = 60, seed = "3")
    void aWalkHasTheValuesOfWholeBuilds(@ForAll long seed, @ForAll @IntRange(max = 4) int index) {
        Objective objective = Objective.values().get(index);
        Problem problem = MixedProblems.of(seed, objective);
        ExactBuilder builder = builder(problem, objective, Kind.GREEDY);
        UniformRandomProvider random = Seeds.generator(seed);
        int size = problem.requests().size();
        int[] kept = Permutations.random(size, random);
        LiveSchedule walk = builder.follow(kept);
        for (int step = 0; step < 20; step++) {
            builder.build(kept);
            Schedule before = builder.schedule();
            for (int shifts = 1 + random.nextInt(3); shifts > 0; shifts--) {
                walk.shift(random.nextInt(size), random.nextInt(size));
            }
            int value = builder.build(walk.permutation());
            int limit = random.nextBoolean() ? walk.value() : Integer.MAX_VALUE;
            if (value > limit) {
                assertThat(walk.evaluate(limit)).isGreaterThan(limit);
                walk.undo();
            } else {
                assertThat(walk.evaluate(limit)).isEqualTo(value);
                assertThat(walk.changed()
                                || before.contacts().equals(builder.schedule().contacts()))
                        .isTrue();
                walk.keep();
                kept = walk.permutation();
            }
            assertThat(walk.permutation()).isEqualTo(kept);
            int costs = IntStream.of(walk.troubleMakers()).map(walk::cost).sum();
            int blamed = walk.value() > ValueUnit.MOST ? walk.value() - ValueUnit.MOST : walk.value();
            assertThat(Math.abs(costs - blamed)).isLessThanOrEqualTo(objective.balancesSatellites() ? size : 0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rls", "alls", "swo", "hbss", "genitor", "random"})
    void thePapersAlgorithmsShrinkAPassToTheSecond(String algorithm) {
        Problem problem = Problem.builder()
                .request(
                        pass("early", 0, 610).minDuration(Duration.ofMinutes(5)).build())
                .request(pass("late", 590, 1200).priority(BigDecimal.TEN).build())
                .build();
        assertThat(run(algorithm, problem, Objective.TIME, 300).value().doubleValue())
                .isEqualTo(20 / 60.0);
    }

    @Test
    void requiredRequestsThatCollideAreNamed() {
        Problem problem = Problem.builder()
                .request(pass("a", 0, 60).required(true).build())
                .request(pass("b", 59, 120).required(true).build())
                .build();
        assertThatThrownBy(() -> run("rls", problem, Objective.CONFLICTS, 10))
                .hasMessageMatching(".*all required requests fit.*no room for [ab]\\.");
    }

    @Test
    void anAlgorithmThatIgnoresARuleIsToldSo() {
        Problem problem = Problem.builder()
                .request(pass("a", 0, 60).teardown(Duration.ofMinutes(1)).build())
                .request(pass("b", 60, 120).build())
                .build();
        assertThatThrownBy(() -> run("gooley", problem, Objective.CONFLICTS, 10))
                .hasMessageContaining("lacks some of this problem's rules");
    }

    @Test
    void overlapsBeyondAnIntStillHaveTheirValue() {
        Problem.Builder problem = Problem.builder();
        IntStream.range(0, 4400)
                .forEach(number ->
                        problem.request(pass("r" + number, 0, 500_000 * 60).build()));
        assertThat(run("rls", problem.build(), Objective.OVERLAPS, 3).value())
                .isEqualByComparingTo(BigDecimal.valueOf(4399L * 500_000));
    }

    private static Request.Builder pass(String name, long from, long to) {
        return Request.named(name)
                .window(Window.on("dish", Instant.ofEpochSecond(from), Instant.ofEpochSecond(to))
                        .spelled(TimeForm.MINUTES));
    }

    private static ExactBuilder builder(Problem problem, Objective objective, Kind kind) {
        return new ExactBuilder(
                new Goal(Network.of(problem, List.of()), objective, false), ValueUnit.of(problem, objective), kind);
    }

    private static Outcome run(String algorithm, Problem problem, Objective objective, int evaluations) {
        return Runs.searcher(algorithm, Map.of())
                .run(
                        new SearchSpace(MinuteView.of(problem), objective),
                        Seeds.generator(1),
                        Budget.ofEvaluations(evaluations));
    }
}
