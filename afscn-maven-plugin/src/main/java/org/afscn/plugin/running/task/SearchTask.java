package org.afscn.plugin.running.task;

import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.afscn.InputException;
import org.afscn.internal.paper.builder.ScheduleBuilder.Kind;
import org.afscn.internal.paper.run.AlgorithmException;
import org.afscn.internal.paper.run.Outcome;
import org.afscn.internal.paper.run.SearchSpace;
import org.afscn.internal.paper.run.Searcher;
import org.afscn.internal.support.Nanos;
import org.afscn.internal.support.Seeds;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.running.isolation.ProjectAlgorithm;
import org.afscn.plugin.running.isolation.WatchedRun;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.store.Task;
import org.afscn.search.Budget;
import org.jspecify.annotations.Nullable;

/** One run of an algorithm. Runs are numbered from 1. */
public record SearchTask(Instance instance, Variant variant, int number) implements Task<SearchTask.Result> {
    /**
     * What a run gave.
     *
     * @param value that of its schedule, rounded down to six decimals
     * @param permutation the best one, or empty if the algorithm uses none
     * @param samples how often the algorithm counted each value, if the variant asks for that
     * @param micros the time that it took, which no verdict depends on
     * @param violation the rule that the algorithm broke, or empty. With one, the rest means nothing.
     * @param served what its schedule gives, unless the record is older than this measure
     */
    @SuppressWarnings("ArrayRecordComponent") // As in Improvements.
    public record Result(
            double value,
            Improvements progress,
            int[] permutation,
            Map<Integer, Long> samples,
            long micros,
            String violation,
            @Nullable Served served) {}

    public static List<SearchTask> runs(Instance instance, Variant variant, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new SearchTask(instance, variant, number))
                .toList();
    }

    public long seed() {
        return instance.seed(variant.description(), number);
    }

    @Override
    public String description() {
        return instance.describe(variant.description(), number);
    }

    @Override
    public Class<?> code() {
        return ProjectAlgorithm.codeOf(variant.algorithm());
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    @Override
    public long cost() {
        return (long) variant.evaluations() * instance.day().size();
    }

    @Override
    public Result compute(Results results) {
        return runUntil(Searcher.UNKNOWN_OPTIMUM);
    }

    Result runUntil(long optimum) {
        Map<Integer, Long> samples = new TreeMap<>();
        IntConsumer tally = variant.everySample() ? value -> samples.merge(value, 1L, Long::sum) : null;
        long started = System.nanoTime();
        try {
            Budget budget = WatchedRun.measuredBy(Budget.ofEvaluations(variant.evaluations()));
            SearchSpace space = instance.space(variant.builder());
            Kind kind = variant.builder() == Variant.Builder.SPLIT ? Kind.SPLIT : Kind.GREEDY;
            Outcome outcome = new Searcher(variant.algorithm(), variant.settings(), kind)
                    .run(space, Seeds.generator(seed()), budget, tally, optimum);
            long micros = (System.nanoTime() - started) / 1000;
            return new Result(
                    Nanos.readable(outcome.value(), RoundingMode.FLOOR).doubleValue(),
                    Improvements.of(
                            outcome.improvements(), space.unit().perValue().doubleValue()),
                    outcome.permutation().stream().mapToInt(request -> request).toArray(),
                    samples,
                    micros,
                    "",
                    Served.of(outcome.schedule()));
        } catch (InputException | AlgorithmException e) {
            return new Result(0, Improvements.NONE, new int[0], Map.of(), 0, String.valueOf(e.getMessage()), null);
        }
    }
}
