package org.afscn.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.search.Algorithm;
import org.afscn.search.Budget;
import org.afscn.search.Evaluator;
import org.afscn.search.Permutations;
import org.afscn.search.Settings;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

/** What an algorithm may do with threads and fields when a program runs it. */
class ThreadsTest {
    private static final Day DAY = DayGenerator.generate(Recipe.of(60, 1));
    private static final int[] ORDER = Permutations.byFlexibility(DAY);

    private record Scripted(Consumer<Evaluator> script) implements Algorithm {
        @Override
        public String name() {
            return "scripted";
        }

        @Override
        public void search(Evaluator evaluator, Settings settings, UniformRandomProvider random, Budget budget) {
            script.accept(evaluator);
        }
    }

    @Test
    void evaluationsThatOverlapAreNamedEvenIfTheAlgorithmHidesTheError() {
        Consumer<Evaluator> twoThreads = evaluator -> {
            CompletableFuture<Void> refused = new CompletableFuture<>();
            Runnable loop = () -> {
                try {
                    while (!refused.isDone()) {
                        evaluator.evaluate(ORDER);
                    }
                } catch (RuntimeException e) {
                    refused.complete(null);
                }
            };
            Stream.of(new Thread(loop), new Thread(loop)).forEach(Thread::start);
            refused.join();
        };

        assertThatThrownBy(() -> run(twoThreads, Budget.ofEvaluations(Long.MAX_VALUE)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("from several threads at once");
    }

    @Test
    void threadsMayTakeTurnsUntilTheBudgetEndsTheRun() {
        Budget budget = Budget.ofEvaluations(5);

        run(
                evaluator -> {
                    while (true) {
                        CompletableFuture.runAsync(() -> evaluator.evaluate(ORDER))
                                .join();
                    }
                },
                budget);

        assertThat(budget.spent()).isEqualTo(5);
    }

    @Test
    void theGivenInstanceRunsAndCannotEvaluateAfterwards() {
        List<Evaluator> kept = new ArrayList<>();

        run(
                evaluator -> {
                    kept.add(evaluator);
                    evaluator.evaluate(ORDER);
                },
                Budget.ofEvaluations(5));

        assertThat(kept).hasSize(1);
        assertThatThrownBy(() -> kept.get(0).evaluate(ORDER)).isInstanceOf(IllegalArgumentException.class);
    }

    private static void run(Consumer<Evaluator> script, Budget budget) {
        Scheduler.run(new Scripted(script), Settings.DEFAULTS, DAY, Objective.CONFLICTS, budget, 1);
    }
}
