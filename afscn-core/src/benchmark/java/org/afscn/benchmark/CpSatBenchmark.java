package org.afscn.benchmark;

import static org.afscn.benchmark.Trial.print;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.nio.file.Path;
import java.time.Duration;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;

/**
 * Races the solver against OR-Tools CP-SAT to the fewest conflicts. The rules favour CP-SAT: it has two threads, is
 * stopped as soon as it finds the optimum, and is not charged for building its model. Our time includes the proof.
 */
final class CpSatBenchmark {
    private static final int WORKERS = 2;
    private static final double LIMIT_SECONDS = 15;

    private CpSatBenchmark() {}

    static void run(Path data) {
        Loader.loadNativeLibraries();
        print("%n| Day | Optimum | `priced` proves it in | CP-SAT's best | CP-SAT finds the optimum in | Ratio |");
        print("| --- ".repeat(6) + "|");
        for (int number = 1; number <= Trial.DAYS; number++) {
            race("A" + number, Trial.afit(data, number));
        }
    }

    private static void race(String name, Problem day) {
        Trial ours = Trial.ofEachSeed(day, Objective.CONFLICTS).get(Trial.SEEDS / 2);
        if (!ours.proof().optimal()) {
            throw new IllegalStateException("The optimum of " + name + " was not proven: " + ours.proof());
        }
        long optimum = ours.proof().value().longValueExact();
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(WORKERS).setMaxTimeInSeconds(LIMIT_SECONDS);
        FinishLine finish = new FinishLine(optimum);
        CpSolverStatus status = solver.solve(CpSatModel.of(day, Objective.CONFLICTS, Nanos.MINUTE), finish);
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE && status != CpSolverStatus.UNKNOWN) {
            throw new IllegalStateException("CP-SAT ended on " + name + " with " + status);
        }
        String over = finish.best <= optimum ? "" : "over ";
        print(
                "| %s | %d | %.1f ms | %s | %s%.1f s | %s%.0f× |",
                name,
                optimum,
                ours.millis(),
                status == CpSolverStatus.UNKNOWN ? "none" : finish.best,
                over,
                finish.seconds,
                over,
                1000 * finish.seconds / ours.millis());
    }

    /** Gives CP-SAT a minute on each of SatNet's weeks, and our solver three seconds. */
    static void weeks(Path data) {
        Loader.loadNativeLibraries();
        Trial.printHeader("Week", "Hours, `priced` after 3 s", "Hours, CP-SAT after 60 s");
        for (String week : Trial.WEEKS) {
            Problem problem = Trial.satnet(data, week);
            Trial ours = Trial.of(problem, Objective.TIME, Duration.ofSeconds(3), 1);
            CpSolver solver = new CpSolver();
            solver.getParameters().setNumWorkers(WORKERS).setMaxTimeInSeconds(60);
            CpSolverStatus status = solver.solve(CpSatModel.of(problem, Objective.TIME, Nanos.SECOND));
            if (status != CpSolverStatus.FEASIBLE && status != CpSolverStatus.OPTIMAL) {
                throw new IllegalStateException("CP-SAT ended on week " + week + " with " + status);
            }
            double asked = ours.hoursServed() + ours.value() / 60;
            print("| %s | %.1f | %.1f |", week, ours.hoursServed(), asked - solver.objectiveValue() / 3600);
        }
    }

    private static final class FinishLine extends CpSolverSolutionCallback {
        private final long optimum;
        private volatile long best = Long.MAX_VALUE;
        private volatile double seconds = LIMIT_SECONDS;

        FinishLine(long optimum) {
            this.optimum = optimum;
        }

        @Override
        public void onSolutionCallback() {
            best = Math.round(objectiveValue());
            if (best <= optimum) {
                seconds = wallTime();
                stopSearch();
            }
        }
    }
}
