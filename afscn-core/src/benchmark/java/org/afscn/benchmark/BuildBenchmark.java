package org.afscn.benchmark;

import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** Full builds of random permutations. */
@OperationsPerInvocation(Workload.PERMUTATIONS)
public class BuildBenchmark {
    @Benchmark
    public int reference(Workload.Read problem) {
        return Stream.of(problem.permutations)
                .mapToInt(problem.reference::build)
                .sum();
    }

    @Benchmark
    public int ours(Workload.Read problem) {
        return Stream.of(problem.permutations).mapToInt(problem.builder::build).sum();
    }

    @Benchmark
    public int generated(Workload.Generated problem) {
        return Stream.of(problem.permutations).mapToInt(problem.builder::build).sum();
    }
}
