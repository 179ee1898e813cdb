package org.afscn.benchmark;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.afscn.internal.paper.algorithm.Genitor;
import org.afscn.internal.paper.algorithm.Shift;
import org.afscn.internal.paper.builder.LiveSchedule;
import org.afscn.internal.paper.builder.RebuiltSchedule;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.paper.run.SearchSpace;
import org.afscn.internal.paper.run.Searcher;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;
import org.afscn.search.Budget;
import org.afscn.search.Evaluator;
import org.afscn.search.Permutations;
import org.afscn.search.Settings;
import org.afscn.search.Walk;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The mean step of whole runs, from a random start to the paper's 8,000 evaluations. */
@OperationsPerInvocation(StepBenchmark.EVALUATIONS)
public class StepBenchmark {
    static final int EVALUATIONS = 8000;

    /** Takes turns among so many runs, so that the branch predictor cannot learn one. */
    private static final int RUNS = 8;

    /** The values that some Genitor runs saw. Playing them back repeats a run without building any schedule. */
    @State(Scope.Thread)
    public static class Runs {
        final int[][] values = new int[RUNS][];
        int current;

        @Setup
        public void record(Workload.Read problem) {
            SearchSpace space =
                    new SearchSpace(MinuteView.of(problem.requests), MinuteView.objective(problem.objective));
            for (int run = 0; run < RUNS; run++) {
                IntStream.Builder seen = IntStream.builder();
                Searcher.of(new Genitor(), Settings.DEFAULTS)
                        .run(
                                space,
                                Seeds.generator(run),
                                Budget.ofEvaluations(EVALUATIONS),
                                seen,
                                Searcher.UNKNOWN_OPTIMUM);
                values[run] = seen.build().toArray();
            }
        }

        UniformRandomProvider next() {
            current = (current + 1) % RUNS;
            return Seeds.generator(current);
        }
    }

    @Benchmark
    public int rlsIncremental(Workload.Read problem, Runs runs) {
        return rls(problem, problem.builder::follow, runs.next());
    }

    @Benchmark
    public int rlsRebuilding(Workload.Read problem, Runs runs) {
        return rls(problem, first -> new RebuiltSchedule(problem.builder, first), runs.next());
    }

    private static int rls(Workload problem, Function<int[], LiveSchedule> follow, UniformRandomProvider random) {
        int size = problem.requests.size();
        LiveSchedule schedule = follow.apply(Permutations.random(size, random));
        for (int step = 1; step < EVALUATIONS; step++) {
            Shift shift = Shift.random(size, random);
            schedule.shift(shift.from(), shift.to());
            schedule.keepIfAtMost(schedule.value());
        }
        return schedule.value();
    }

    @Benchmark
    public long genitor(Workload.Read problem, Runs runs) {
        return genitor(problem, runs.next(), (permutation, evaluation) -> problem.builder.build(permutation));
    }

    @Benchmark
    public long genitorWithoutBuilding(Workload.Read problem, Runs runs) {
        return genitor(problem, runs.next(), (permutation, evaluation) -> runs.values[runs.current][evaluation]);
    }

    private interface Values {
        int of(int[] permutation, int evaluation);
    }

    private static long genitor(Workload problem, UniformRandomProvider random, Values values) {
        Budget budget = Budget.ofEvaluations(EVALUATIONS);
        long[] sum = {0};
        Evaluator evaluator = new Evaluator() {
            @Override
            public Day day() {
                return problem.requests;
            }

            @Override
            public Objective objective() {
                return problem.objective;
            }

            @Override
            public int evaluate(int[] permutation) {
                int value = values.of(permutation, (int) budget.spent());
                budget.spend();
                sum[0] += value + permutation[0];
                return value;
            }

            @Override
            public Walk walkFrom(int[] permutation) {
                throw new UnsupportedOperationException();
            }

            @Override
            public int submit(Schedule schedule) {
                throw new UnsupportedOperationException();
            }
        };
        new Genitor().search(evaluator, Settings.DEFAULTS, random, budget);
        return sum[0];
    }
}
