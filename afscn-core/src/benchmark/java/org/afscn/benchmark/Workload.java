package org.afscn.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.afscn.internal.paper.builder.ReferenceBuilder;
import org.afscn.internal.paper.builder.ScheduleBuilder;
import org.afscn.internal.paper.builder.Timeline;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.internal.support.Seeds;
import org.afscn.library.Scheduler;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.search.Permutations;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A day and an objective, with both builders and more random permutations than a branch predictor can learn. */
@State(Scope.Thread)
public abstract class Workload {
    static final String DATA = "benchmark.data";
    static final int PERMUTATIONS = 2000;

    @Param
    public Objective objective;

    Day requests;
    ScheduleBuilder builder;
    ReferenceBuilder reference;
    int[][] permutations;

    abstract Day load() throws IOException;

    @Setup
    public void setUp() throws IOException {
        requests = load();
        builder = ScheduleBuilder.of(new Timeline(requests), objective, ScheduleBuilder.Kind.GREEDY);
        reference = new ReferenceBuilder(requests, objective);
        UniformRandomProvider random = Seeds.generator(1);
        permutations = Stream.generate(() -> Permutations.random(requests.size(), random))
                .limit(PERMUTATIONS)
                .toArray(int[][]::new);
    }

    /** A real day and a crowded one. */
    public static class Read extends Workload {
        @Param({"A1", "C1"})
        public String day;

        @Override
        Day load() throws IOException {
            return Scheduler.read(
                    Path.of(System.getProperty(DATA), day.equals("A1") ? "afit/reqlf12.dat" : "crowded/C1.csv"));
        }
    }

    /** Generated days. The larger has ten times the requests and antennas. */
    public static class Generated extends Workload {
        @Param({"450", "4500"})
        public int day;

        @Override
        Day load() {
            return DayGenerator.generate(Recipe.of(day, 1));
        }
    }
}
