package org.afscn.benchmark;

import static org.afscn.benchmark.Trial.print;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.afscn.model.Alternative;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Request;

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

    private static void race(String name, Day day) {
        Trial ours = Trial.ofEachSeed(day, Objective.CONFLICTS).get(Trial.SEEDS / 2);
        if (!ours.proof().optimal()) {
            throw new IllegalStateException("The optimum of " + name + " was not proven: " + ours.proof());
        }
        long optimum = ours.proof().value();
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(WORKERS).setMaxTimeInSeconds(LIMIT_SECONDS);
        FinishLine finish = new FinishLine(optimum);
        CpSolverStatus status = solver.solve(model(day), finish);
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

    /** The textbook model: an optional interval for each alternative, and no overlap on an antenna. */
    private static CpModel model(Day day) {
        CpModel model = new CpModel();
        Map<String, List<IntervalVar>> blocks = new TreeMap<>();
        LinearExprBuilder conflicts = LinearExpr.newBuilder().add(day.size());
        for (Request request : day.requests()) {
            long turnaround = request.turnaround();
            List<Literal> choices = new ArrayList<>();
            for (Alternative window : day.usableAlternatives(request)) {
                BoolVar chosen = model.newBoolVar("");
                IntVar from = model.newIntVar(window.start() - turnaround, window.latestStart() - turnaround, "");
                blocks.computeIfAbsent(window.antenna(), antenna -> new ArrayList<>())
                        .add(model.newOptionalFixedSizeIntervalVar(from, turnaround + window.duration(), chosen, ""));
                choices.add(chosen);
                conflicts.addTerm(chosen, -1);
            }
            model.addAtMostOne(choices);
        }
        blocks.values().forEach(model::addNoOverlap);
        model.minimize(conflicts);
        return model;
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
