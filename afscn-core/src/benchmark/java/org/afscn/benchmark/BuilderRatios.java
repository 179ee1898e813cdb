package org.afscn.benchmark;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.afscn.internal.paper.builder.ScheduleBuilder;
import org.afscn.internal.paper.builder.Timeline;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.model.Objective;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jol.info.GraphLayout;

/** Runs the JMH benchmarks, and prints the ratios of their times as Markdown. */
final class BuilderRatios {
    private static final int ROUNDS = 3;

    private final Map<String, Double> micros = new HashMap<>();

    private BuilderRatios() {}

    /** Keeps each benchmark's fastest iteration. Other users of a shared host can only add time, and often do. */
    private void add(RunResult result) {
        String method = result.getParams().getBenchmark().replaceAll(".*\\.", "");
        String key =
                method + result.getParams().getParam("day") + result.getParams().getParam("objective");
        micros.merge(key, result.getPrimaryResult().getStatistics().getMin(), Math::min);
    }

    static void run(Path data) throws RunnerException {
        // Without this, JOL cannot look into records.
        System.setProperty("jol.magicFieldOffset", "true");
        OptionsBuilder options = new OptionsBuilder();
        options.include(BuildBenchmark.class.getName()).include(StepBenchmark.class.getName());
        options.jvmArgs("-Xmx1g", "-D" + Workload.DATA + "=" + data).forks(1).shouldFailOnError(true);
        options.warmupIterations(4).warmupTime(TimeValue.milliseconds(250));
        options.measurementIterations(4).measurementTime(TimeValue.milliseconds(200));
        options.timeUnit(TimeUnit.MICROSECONDS).mode(Mode.AverageTime);
        BuilderRatios ratios = new BuilderRatios();
        for (int round = 0; round < ROUNDS; round++) {
            new Runner(options.build()).run().forEach(ratios::add);
        }
        ratios.print();
    }

    private void print() {
        System.out.println(
                "\n| Day | Objective | Build: reference / ours | RLS step: rebuild / incremental | Genitor step beyond evaluation |");
        System.out.println("| --- | --- | --- | --- | --- |");
        for (String day : List.of("A1", "C1")) {
            for (Objective objective : Objective.values()) {
                String problem = day + objective.name();
                double overhead = micros.get("genitorWithoutBuilding" + problem);
                double step = micros.get("genitor" + problem);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %s | %s | %s | %.2f of %.2f µs = **%.0f%%** |%n",
                        day,
                        objective,
                        ratio("reference" + problem, "ours" + problem),
                        ratio("rlsRebuilding" + problem, "rlsIncremental" + problem),
                        overhead,
                        step,
                        100 * overhead / step);
            }
        }
        System.out.println(
                "\n| Objective | Build: 4,500 / 450 requests | Memory: 4,500 / 450 requests |\n| --- | --- | --- |");
        for (Objective objective : Objective.values()) {
            double large = kilobytes(4500, objective);
            double small = kilobytes(450, objective);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.0f / %.0f kB = **%.1f×** |%n",
                    objective,
                    ratio("generated4500" + objective.name(), "generated450" + objective.name()),
                    large,
                    small,
                    large / small);
        }
    }

    private String ratio(String slow, String fast) {
        return String.format(
                Locale.ROOT,
                "%.2f / %.2f µs = **%.1f×**",
                micros.get(slow),
                micros.get(fast),
                micros.get(slow) / micros.get(fast));
    }

    /** Returns all that a builder keeps alive, the day included. */
    private static double kilobytes(int requests, Objective objective) {
        Timeline timeline = new Timeline(DayGenerator.generate(Recipe.of(requests, 1)));
        return GraphLayout.parseInstance(ScheduleBuilder.of(timeline, objective, ScheduleBuilder.Kind.GREEDY))
                        .totalSize()
                / 1e3;
    }
}
