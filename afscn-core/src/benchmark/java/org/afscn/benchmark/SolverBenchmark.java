package org.afscn.benchmark;

import static org.afscn.benchmark.Trial.print;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.afscn.internal.paper.algorithm.AttenuatedLeapLocalSearch;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.paper.run.SearchSpace;
import org.afscn.internal.paper.run.Searcher;
import org.afscn.internal.support.Seeds;
import org.afscn.library.Input;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.afscn.search.Budget;
import org.afscn.search.Settings;

/** Measures the solver on the real and the crowded days, on one thread, and prints the tables of docs/solver.md. */
final class SolverBenchmark {
    private static final Searcher ALLS = Searcher.of(new AttenuatedLeapLocalSearch(), Settings.DEFAULTS);
    private static final Duration LONG = Duration.ofSeconds(2);

    private static final Duration PROOF = Duration.ofSeconds(60);

    private SolverBenchmark() {}

    static void run(Path data) {
        realDays(data);
        for (Objective objective : List.of(Objective.CONFLICTS, Objective.OVERLAPS)) {
            crowdedDays(data, objective);
        }
    }

    private static void realDays(Path data) {
        print("%n| Day | Conflicts | Proven | Median | Slowest | Overlaps | Proven | Median | Slowest |");
        print("| --- ".repeat(9) + "|");
        for (int number = 1; number <= Trial.DAYS; number++) {
            Problem day = Trial.afit(data, number);
            print("| A%d | %s | %s |", number, proofs(day, Objective.CONFLICTS), proofs(day, Objective.OVERLAPS));
        }
    }

    private static String proofs(Problem day, Objective objective) {
        List<Trial> trials = Trial.ofEachSeed(day, objective);
        return String.format(
                Locale.ROOT,
                "%.0f | %d of %d | %.1f ms | %.0f ms",
                trials.stream().mapToDouble(Trial::value).max().orElseThrow(),
                trials.stream().filter(trial -> trial.proof().optimal()).count(),
                trials.size(),
                trials.get(trials.size() / 2).millis(),
                trials.get(trials.size() - 1).millis());
    }

    private static void crowdedDays(Path data, Objective objective) {
        Trial.printHeader("Day", "Value, " + objective, "Bound", "Time", "ALLS, 2 s");
        for (int number = 1; number <= Trial.DAYS; number++) {
            Problem day = Trial.read(Input.of(data.resolve("crowded/C" + number + ".csv")));
            Trial trial = Trial.of(day, objective, PROOF, 1);
            print(
                    "| C%d | %.0f | %.0f | %.0f ms | %d |",
                    number, trial.value(), trial.bound(), trial.millis(), alls(day, objective, LONG, 1));
        }
    }

    private static int alls(Problem day, Objective objective, Duration limit, long seed) {
        return ALLS.run(new SearchSpace(MinuteView.of(day), objective), Seeds.generator(seed), Budget.ofTime(limit))
                .value()
                .intValueExact();
    }
}
