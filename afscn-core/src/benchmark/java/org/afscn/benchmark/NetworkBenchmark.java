package org.afscn.benchmark;

import static org.afscn.benchmark.Trial.print;
import static org.afscn.benchmark.Trial.printHeader;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.afscn.internal.solver.Controls;
import org.afscn.internal.solver.Solver;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Contact;
import org.afscn.problem.Downtime;
import org.afscn.problem.Objective;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Schedule;
import org.afscn.search.Budget;

/** Measures the solver under the rules of real networks, on one thread, and prints the tables of docs/solver.md. */
final class NetworkBenchmark {
    private static final Duration WEEK_LIMIT = Duration.ofSeconds(30);

    /** The work of a round for each pass, in evaluations: about that of the first four rounds together. */
    private static final double ROUND_PER_PASS = 2;

    private NetworkBenchmark() {}

    static void satnet(Path data) {
        printHeader("Week", "`time`", "Hours at most", "Gap", "`fair`", "U_rms at least");
        for (String week : Trial.WEEKS) {
            Problem problem = Trial.satnet(data, week);
            Trial time = Trial.of(problem, Objective.TIME, WEEK_LIMIT, 1);
            Trial fair = Trial.of(problem, Objective.FAIR, WEEK_LIMIT, 1);
            double most = time.hoursServed() + (time.value() - time.bound()) / 60;
            print(
                    "| %s | %s | %.1f | %.2f%% | %s | %.3f |",
                    week, measures(time), most, 100 * (1 - time.hoursServed() / most), measures(fair), fair.bound());
        }
    }

    private static String measures(Trial trial) {
        Schedule schedule = trial.schedule();
        return String.format(
                Locale.ROOT,
                "%.1f / %d / %.3f / %.2f",
                trial.hoursServed(),
                schedule.count(Schedule.Status.SCHEDULED),
                Objective.FAIR.value(schedule),
                schedule.service().stream()
                        .mapToDouble(service -> service.unservedShare().doubleValue())
                        .max()
                        .orElse(0));
    }

    static void passes() {
        Problem large = PassWeek.generate(50_000, 300, 40);
        Trial trial = Trial.of(large, Objective.PRIORITY, Duration.ofSeconds(60), 1);
        Problem small = PassWeek.generate(5_000, 30, 4);
        double smallRound = Double.MAX_VALUE;
        double largeRound = Double.MAX_VALUE;
        for (int turn = 0; turn < 2; turn++) {
            smallRound = Math.min(smallRound, rounds(small));
            largeRound = Math.min(largeRound, rounds(large));
        }
        printHeader("Value", "Bound", "Gap", "Time", "Heap limit", "Rounds: 50,000 / 5,000 passes");
        print(
                "| %.0f | %.0f | %.2f%% | %.0f s | %d MB | %.2f / %.2f s = %.1f× |",
                trial.value(),
                trial.bound(),
                trial.gap(trial.value()),
                trial.millis() / 1000,
                Runtime.getRuntime().maxMemory() >> 20,
                largeRound,
                smallRound,
                largeRound / smallRound);
    }

    /** Returns the seconds of the first rounds, with the layout. A budget in proportion to the size buys the same rounds. */
    private static double rounds(Problem problem) {
        long started = System.nanoTime();
        long evaluations = (long) (ROUND_PER_PASS * problem.requests().size());
        Solver.solve(problem, Objective.PRIORITY, Controls.of(Budget.ofEvaluations(evaluations), 1));
        return (System.nanoTime() - started) / 1e9;
    }

    /** Takes each antenna of each real day down from 10:00 to 14:00, in turn. */
    static void replanning(Path data) {
        printHeader(
                "Objective",
                "Outages",
                "Proven optimal",
                "Moved or dropped: mean",
                "Most",
                "Without an outage",
                "Mean time");
        for (Objective objective : List.of(Objective.CONFLICTS, Objective.OVERLAPS)) {
            List<Trial> trials = new ArrayList<>();
            List<Double> shares = new ArrayList<>();
            double unprovoked = 0;
            for (int number = 1; number <= Trial.DAYS; number++) {
                Problem day = Trial.afit(data, number);
                List<Contact> earlier =
                        Trial.of(day, objective, WEEK_LIMIT, 1).schedule().contacts();
                unprovoked = Math.max(unprovoked, changed(earlier, replan(day, objective, earlier)));
                for (String antenna : day.antennas()) {
                    Downtime outage = new Downtime(antenna, new Period(10 * Nanos.HOUR, 14 * Nanos.HOUR));
                    trials.add(replan(day.toBuilder().downtime(outage).build(), objective, earlier));
                    shares.add(changed(earlier, trials.get(trials.size() - 1)));
                }
            }
            print(
                    "| %s | %d | %d | %.1f%% | %.1f%% | %.0f%% | %.2f s |",
                    objective,
                    trials.size(),
                    trials.stream().filter(trial -> trial.proof().optimal()).count(),
                    shares.stream().mapToDouble(share -> share).average().orElseThrow(),
                    shares.stream().mapToDouble(share -> share).max().orElseThrow(),
                    unprovoked,
                    trials.stream().mapToDouble(Trial::millis).average().orElseThrow() / 1000);
        }
    }

    private static Trial replan(Problem day, Objective objective, List<Contact> earlier) {
        Budget budget = Budget.ofTime(Duration.ofSeconds(10));
        return Trial.of(
                day, objective, new Controls(budget, false, 2, 1, 0, earlier, (value, bound) -> {}, () -> false));
    }

    private static double changed(List<Contact> earlier, Trial trial) {
        Set<Contact> now = Set.copyOf(trial.schedule().contacts());
        return 100.0
                * earlier.stream().filter(contact -> !now.contains(contact)).count()
                / earlier.size();
    }
}
