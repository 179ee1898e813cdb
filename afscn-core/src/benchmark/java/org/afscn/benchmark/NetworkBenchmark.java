package org.afscn.benchmark;

import static org.afscn.benchmark.Trial.print;
import static org.afscn.benchmark.Trial.printHeader;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.solver.shared.FirstFit;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Contact;
import org.afscn.problem.Downtime;
import org.afscn.problem.Objective;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;
import org.afscn.search.Budget;

/** Measures the solver under the rules of real networks, on one thread, and prints the tables of docs/solver.md. */
final class NetworkBenchmark {
    private static final Duration WEEK_LIMIT = Duration.ofSeconds(10);

    private static final int SEEDS = 3;

    private NetworkBenchmark() {}

    static void satnet(Path data) {
        Loader.loadNativeLibraries();
        printHeader(
                "Week",
                "`time`: hours by seed",
                "Seed 1",
                "Hours at most",
                "Mean gap",
                "`fair`: U_rms by seed",
                "Seed 1",
                "At least",
                "First fit",
                "CP-SAT from it");
        for (String week : Trial.WEEKS) {
            Problem problem = Trial.satnet(data, week);
            List<Trial> time = bySeed(problem, Objective.TIME);
            List<Trial> fair = bySeed(problem, Objective.FAIR);
            double asked = time.get(0).hoursServed() + time.get(0).value() / 60;
            double most = asked - time.stream().mapToDouble(Trial::bound).max().orElseThrow() / 60;
            Schedule first = firstFit(problem);
            print(
                    "| %s | %s | %s | %.1f | %.2f%% | %s | %s | %.3f | %.0f | %s |",
                    week,
                    list(time, "%.1f", Trial::hoursServed),
                    measures(time.get(0)),
                    most,
                    100
                            * (1
                                    - time.stream()
                                                    .mapToDouble(Trial::hoursServed)
                                                    .average()
                                                    .orElseThrow()
                                            / most),
                    list(fair, "%.3f", Trial::value),
                    measures(fair.get(0)),
                    fair.stream().mapToDouble(Trial::bound).max().orElseThrow(),
                    asked - Objective.TIME.value(first).doubleValue() / 60,
                    cpSat(first, asked));
        }
    }

    private static List<Trial> bySeed(Problem problem, Objective objective) {
        return IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> Trial.of(problem, objective, WEEK_LIMIT, seed))
                .toList();
    }

    private static String list(List<Trial> trials, String format, ToDoubleFunction<Trial> figure) {
        return trials.stream()
                .map(trial -> String.format(Locale.ROOT, format, figure.applyAsDouble(trial)))
                .collect(Collectors.joining(", "));
    }

    /** Returns the greedy schedule that our solver starts from. */
    private static Schedule firstFit(Problem problem) {
        Network network = Network.of(problem, List.of());
        Effort effort = new Effort(Budget.ofEvaluations(1), true, () -> false, () -> {});
        Plan plan = new FirstFit(new Goal(network, Objective.TIME, false), effort).complete(List.of());
        return Schedule.of(
                problem, plan.bookings().stream().map(network::contact).toList());
    }

    /** Returns the hours that CP-SAT serves. It has twice our time on two workers, which turns its local search on. */
    private static String cpSat(Schedule first, double asked) {
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(2).setMaxTimeInSeconds(2.0 * WEEK_LIMIT.toSeconds());
        CpSolverStatus status = solver.solve(CpSatModel.of(first, Objective.TIME, Nanos.SECOND));
        if (status == CpSolverStatus.UNKNOWN) {
            return "Out of time";
        }
        if (status != CpSolverStatus.FEASIBLE && status != CpSolverStatus.OPTIMAL) {
            throw new IllegalStateException("CP-SAT did not take its first schedule, and ended with " + status);
        }
        return String.valueOf(Math.round(asked - solver.objectiveValue() / 3600));
    }

    private static String measures(Trial trial) {
        Schedule schedule = trial.schedule();
        return String.format(
                Locale.ROOT,
                "%.0f / %d / %.2f / %.2f",
                trial.hoursServed(),
                schedule.count(Schedule.Status.SCHEDULED),
                Objective.FAIR.value(schedule),
                schedule.service().stream()
                        .mapToDouble(service -> service.unservedShare().doubleValue())
                        .max()
                        .orElse(0));
    }

    static void passes() {
        Trial trial = Trial.of(PassWeek.generate(50_000, 300, 40), Objective.PRIORITY, WEEK_LIMIT, 1);
        printHeader("Value", "Bound", "Gap", "Time", "Heap limit");
        print(
                "| %.0f | %.0f | %.2f%% | %.1f s | %d MB |",
                trial.value(),
                trial.bound(),
                trial.gap(trial.value()),
                trial.millis() / 1000,
                Runtime.getRuntime().maxMemory() >> 20);

        printHeader("Passes on one antenna", "Proven", "Time");
        for (int passes : new int[] {10_000, 100_000}) {
            Problem week = PassWeek.generate(passes, passes, 1);
            Problem unjoined = week.with(
                    week.requests().stream().map(NetworkBenchmark::firstPass).toList());
            Trial fastest = Stream.generate(() ->
                            Trial.withTies(unjoined.toBuilder().build(), Objective.CONFLICTS, WEEK_LIMIT, List.of()))
                    .limit(5)
                    .min(Comparator.comparingDouble(Trial::millis))
                    .orElseThrow();
            print("| %,d | %s | %.0f ms |", passes, fastest.proof().optimal(), fastest.millis());
        }
    }

    private static Request firstPass(Request request) {
        return Request.named(request.name())
                .priority(request.priority())
                .window(request.windows().get(0))
                .build();
    }

    /** Takes four antennas of each real day down from 10:00 to 14:00, in turn. */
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
                        replan(day, objective, List.of()).schedule().contacts();
                unprovoked = Math.max(unprovoked, changed(earlier, replan(day, objective, earlier)));
                for (String antenna : day.antennas().subList(number - 1, number + 3)) {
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
        return Trial.withTies(day, objective, WEEK_LIMIT, earlier);
    }

    private static double changed(List<Contact> earlier, Trial trial) {
        Set<Contact> now = Set.copyOf(trial.schedule().contacts());
        return 100.0
                * earlier.stream().filter(contact -> !now.contains(contact)).count()
                / earlier.size();
    }
}
