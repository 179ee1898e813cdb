package org.afscn.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.afscn.internal.judges.proof.Proof;
import org.afscn.internal.solver.Solution;
import org.afscn.internal.solver.Solver;
import org.afscn.internal.solver.shared.Controls;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.library.Input;
import org.afscn.problem.Contact;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.afscn.problem.Schedule;
import org.afscn.search.Budget;

/**
 * One timed run of the solver, on one thread.
 *
 * @param proof what the validator and the checker say of its result
 * @param millis the time for search and bound, and for checking both
 */
record Trial(Schedule schedule, Proof proof, double millis) {
    static final int DAYS = 7;
    static final int SEEDS = 30;
    static final List<String> WEEKS = List.of("10", "20", "30", "40", "50");

    static Problem afit(Path data, int number) {
        return read(Input.of(data.resolve("afit/reqlf" + (11 + number) + ".dat")));
    }

    static Problem satnet(Path data, String week) {
        return read(Input.of(data.resolve("satnet/problems.json"))
                .week(week)
                .downtimes(data.resolve("satnet/maintenance.csv")));
    }

    static Problem read(Input input) {
        try {
            return input.read().problem();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Solves for the value alone. */
    static Trial of(Problem problem, Objective objective, Duration limit, long seed) {
        return of(problem, objective, limit, new Controls(seed, 1, 0, 0, false, List.of(), Controls.Listener.NOBODY));
    }

    static Trial withTies(Problem problem, Objective objective, Duration limit, List<Contact> earlier) {
        return of(problem, objective, limit, new Controls(1, 1, 0, 0, true, earlier, Controls.Listener.NOBODY));
    }

    private static Trial of(Problem problem, Objective objective, Duration limit, Controls controls) {
        long started = System.nanoTime();
        Budget budget = Budget.ofTime(limit);
        Solution solution = Solver.solve(
                problem, objective, List.of(), controls, new Effort(budget, false, () -> false, budget::spend));
        Proof proof = Proof.of(solution.schedule(), objective, solution.certificate());
        return new Trial(solution.schedule(), proof, (System.nanoTime() - started) / 1e6);
    }

    /** Returns a trial for each seed, fastest first, after as many that warm the JVM up. */
    static List<Trial> ofEachSeed(Problem problem, Objective objective) {
        List<Trial> trials = IntStream.rangeClosed(1 - SEEDS, SEEDS)
                .mapToObj(seed -> of(problem, objective, Duration.ofSeconds(2), seed))
                .toList();
        return trials.stream()
                .skip(SEEDS)
                .sorted(Comparator.comparingDouble(Trial::millis))
                .toList();
    }

    double value() {
        return proof.value().doubleValue();
    }

    double bound() {
        return proof.lowerBound().doubleValue();
    }

    /** Returns by how many percent a value is above this trial's bound. */
    double gap(double value) {
        return 100 * (value - bound()) / Math.max(1, bound());
    }

    double hoursServed() {
        return schedule.service().stream()
                        .mapToLong(service -> service.served().toMillis())
                        .sum()
                / 3.6e6;
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    static void printHeader(String... columns) {
        print("%n| %s |%n%s|", String.join(" | ", columns), "| --- ".repeat(columns.length));
    }
}
