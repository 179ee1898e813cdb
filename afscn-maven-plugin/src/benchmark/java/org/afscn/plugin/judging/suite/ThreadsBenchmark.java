package org.afscn.plugin.judging.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.afscn.internal.files.day.DayCsv;
import org.afscn.internal.paper.builder.ScheduleBuilder;
import org.afscn.internal.paper.builder.Timeline;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.internal.support.Seeds;
import org.afscn.library.Scheduler;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.plugin.running.store.Shard;
import org.afscn.plugin.support.stats.Sample;
import org.afscn.search.Permutations;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Times a study from an empty store on one thread and on two. Beside it stand two loops of the builder that share
 * nothing, which show what the machine itself gains from a second thread.
 */
public final class ThreadsBenchmark {
    private static final int ROUNDS = 3;

    private interface Work {
        /** Does what is not to be timed, and returns the rest. */
        Callable<?> prepare(int threads) throws IOException;
    }

    private ThreadsBenchmark() {}

    /** The arguments are the data folder and the names of the benchmarks, or "all". */
    public static void main(String[] arguments) throws Exception {
        if (Collections.disjoint(List.of(arguments[1].split(",", -1)), List.of("all", "threads"))) {
            return;
        }
        Path folder = Files.createDirectories(Path.of("target", "benchmark", "threads"));
        System.out.println("\n| Work | One thread / two |\n| --- | --- |");
        for (String file : List.of("afit/reqlf12.dat", "crowded/C1.csv")) {
            Day day = Scheduler.read(Path.of(arguments[0], file));
            print("A study on " + (file.startsWith("afit") ? "A1" : "C1"), threads -> {
                Suite suite = new Project(Files.createTempDirectory(folder, "run"))
                        .write("days/day.csv", DayCsv.of(day))
                        .write("studies/s.yaml", "days: day\nruns: 8\nalgorithms: [genitor, rls, swo, alls]")
                        .suite();
                return () -> suite.run(Shard.ALL, threads);
            });
        }
        print("Independent builder loops", threads -> () -> build(threads));
    }

    private static List<Future<Integer>> build(int threads) throws InterruptedException {
        Timeline timeline = new Timeline(DayGenerator.generate(Recipe.of(450, 1)));
        Callable<Integer> half = () -> {
            ScheduleBuilder builder = ScheduleBuilder.of(timeline, Objective.CONFLICTS, ScheduleBuilder.Kind.GREEDY);
            UniformRandomProvider random = Seeds.generator(1);
            return IntStream.range(0, 50_000)
                    .map(i -> builder.build(Permutations.random(450, random)))
                    .sum();
        };
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        List<Future<Integer>> sums = pool.invokeAll(List.of(half, half));
        pool.shutdown();
        return sums;
    }

    /** Prints the fastest of alternating rounds, after one round to warm up. */
    private static void print(String name, Work work) throws Exception {
        work.prepare(2).call();
        double[][] seconds = new double[2][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int threads = 1; threads <= 2; threads++) {
                Callable<?> timed = work.prepare(threads);
                long started = System.nanoTime();
                timed.call();
                seconds[threads - 1][round] = (System.nanoTime() - started) / 1e9;
            }
        }
        double one = Sample.of(seconds[0]).min();
        double two = Sample.of(seconds[1]).min();
        System.out.printf(Locale.ROOT, "| %s | %.2f / %.2f s = **%.2f×** |%n", name, one, two, one / two);
    }
}
