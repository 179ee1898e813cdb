package org.afscn.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.afscn.internal.support.Names;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the core's benchmarks and prints their tables. The arguments are the data folder and the names, or "all". */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException, RunnerException {
        Path data = Path.of(arguments[0]).toAbsolutePath();
        List<String> names = List.of(arguments[1].split(",", -1));
        names.forEach(
                name -> Names.choose("benchmark", name, List.of("all", "builder", "solver", "cp-sat", "threads")));
        if (names.contains("all") || names.contains("builder")) {
            BuilderRatios.run(data);
        }
        if (names.contains("all") || names.contains("solver")) {
            SolverBenchmark.run(data);
        }
        if (names.contains("all") || names.contains("cp-sat")) {
            CpSatBenchmark.run(data);
        }
    }
}
