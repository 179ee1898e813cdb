package org.afscn.library;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.afscn.InputException;
import org.afscn.internal.files.day.Background;
import org.afscn.internal.files.time.TimeProperty;
import org.afscn.internal.replan.EarlierPlan;
import org.afscn.internal.replan.Past;
import org.afscn.internal.replan.Replan;
import org.afscn.internal.replan.Today;
import org.afscn.internal.solver.PricedSearch;
import org.afscn.internal.solver.Solution;
import org.afscn.internal.solver.shared.Controls;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.afscn.problem.Schedule;
import org.afscn.search.Algorithm;
import org.jspecify.annotations.Nullable;

/**
 * Reads a day, schedules it, bounds its optimum and checks both, as the goal {@code solve} does. Its methods throw {@link
 * IllegalArgumentException} for a wrong value. Not thread-safe, but any number of jobs may run at once.
 *
 * <pre>{@code
 * Result result = SolveJob.of(Input.of(Path.of("passes.csv"))).objective(Objective.PRIORITY).run();
 * }</pre>
 */
public final class SolveJob {
    private static final int MOST_THREADS = 4096;

    private interface Previous {
        EarlierPlan read(Problem today) throws IOException;
    }

    private final @Nullable Input input;
    private final @Nullable Problem given;
    private Objective objective;
    private Algorithm algorithm = new PricedSearch();
    private Duration timeLimit = Duration.ofSeconds(10);
    private OptionalLong evaluations = OptionalLong.empty();
    private long seed = 1;
    private int threads = Runtime.getRuntime().availableProcessors();
    private int gridSeconds;
    private double gap;
    private boolean ties = true;
    private @Nullable Previous previous;
    private ToLongFunction<Problem> frozenUntil = day -> Past.NEVER;
    private @Nullable Path output;
    private Consumer<Reading> onRead = reading -> {};
    private Consumer<Progress> onProgress = progress -> {};
    private BooleanSupplier cancelled = () -> false;

    private SolveJob(@Nullable Input input, @Nullable Problem given) {
        this.input = input;
        this.given = given;
        objective = Optional.ofNullable(input).flatMap(Input::chosenObjective).orElse(Objective.CONFLICTS);
    }

    /** Starts a job for a day in files. */
    public static SolveJob of(Input input) {
        return new SolveJob(requireNonNull(input, "input"), null);
    }

    /** Starts a job for a problem. */
    public static SolveJob of(Problem problem) {
        return new SolveJob(null, requireNonNull(problem, "problem"));
    }

    /** Sets what to minimise, which by default is the {@linkplain Input#objective input's}, or else conflicts. */
    public SolveJob objective(Objective chosen) {
        objective = requireNonNull(chosen, "objective");
        return this;
    }

    /** Replaces this project's solver by {@linkplain Scheduler#algorithm one of the paper's algorithms}, or your own. */
    public SolveJob algorithm(Algorithm chosen) {
        algorithm = requireNonNull(chosen, "algorithm");
        return this;
    }

    /** Sets the time for search and bound, which is 10 seconds by default. It replaces a number of evaluations. */
    public SolveJob timeLimit(Duration time) {
        if (time.isNegative() || time.isZero() || time.toDays() > 365) {
            throw new InputException(
                    "afscn.timeLimit must be above 0 and up to a year, not " + time.toSeconds() + " s.");
        }
        timeLimit = time;
        evaluations = OptionalLong.empty();
        return this;
    }

    /** Replaces the time limit by a budget, with which a seed gives the same result on any machine and any threads. */
    public SolveJob evaluations(long count) {
        if (count < 1) {
            throw new InputException("afscn.evaluations must be at least 1, not " + count + ".");
        }
        evaluations = OptionalLong.of(count);
        return this;
    }

    /**
     * Lets this project's solver stop once value and bound differ by at most a share of the value, such as 0.01. The
     * default is 0, which asks for a proof.
     */
    public SolveJob gap(double share) {
        if (!(share >= 0 && share < 1)) {
            throw new InputException(
                    "afscn.gap must be at least 0 and below 1, such as 0.01 or 1%, not " + share + ".");
        }
        gap = share;
        return this;
    }

    /** Ends the search with the value. Any schedule of that value may result, however it does on the objective's ties. */
    public SolveJob withoutTies() {
        ties = false;
        return this;
    }

    /** Sets the seed of the search, which is 1 by default. */
    public SolveJob seed(long chosen) {
        seed = chosen;
        return this;
    }

    /** Sets the most threads that the solver uses, which is one for each core by default. */
    public SolveJob threads(int count) {
        if (count < 1 || count > MOST_THREADS) {
            throw new InputException("afscn.threads must be from 1 to " + MOST_THREADS + ", not " + count + ".");
        }
        threads = count;
        return this;
    }

    /** Sets the seconds between the solver's changes of price, which it otherwise chooses. The result is exact with any. */
    public SolveJob grid(int seconds) {
        gridSeconds = TimeStep.requireStep(seconds);
        return this;
    }

    /**
     * Replans: among schedules of equal value, the solver keeps as many of these contacts as it can. A pass of the same
     * satellite and station that overlaps a contact is that contact, whatever its name.
     */
    public SolveJob previous(Schedule schedule) {
        EarlierPlan plan = new EarlierPlan(schedule.contacts(), List.of(), List.of());
        previous = today -> plan;
        return this;
    }

    /** Replans from a result, which also hands on its calendar and what was over before it. */
    public SolveJob previous(Result result) {
        EarlierPlan plan = result.asEarlierPlan();
        previous = today -> plan;
        return this;
    }

    /** Replans from a {@code schedule.csv}, as from its result if the rest of that lies beside it. */
    public SolveJob previous(Path file) {
        requireNonNull(file, "file");
        previous = today -> ResultFolder.earlierPlan(file, Optional.ofNullable(output), today);
        return this;
    }

    /** Keeps the earlier contacts that start before a time, unless a downtime breaks them, and lets no other start before it. */
    public SolveJob frozenUntil(Instant time) {
        long nanos = Nanos.of(time);
        frozenUntil = day -> nanos;
        return this;
    }

    /** Freezes the plan until a time that is written like the day's, or until a length from now, such as {@code 30min}. */
    public SolveJob frozenUntil(String timeOrLength) {
        requireNonNull(timeOrLength, "timeOrLength");
        frozenUntil = day -> TimeProperty.timeOrLength(
                "afscn.frozenUntil", timeOrLength, day, Instant.now().truncatedTo(ChronoUnit.SECONDS));
        return this;
    }

    /** Has the result {@linkplain Result#write written} to a folder, which is checked before the search. */
    public SolveJob output(Path folder) {
        output = requireNonNull(folder, "folder");
        return this;
    }

    /** Sets who is told, before the search, what was understood of the files. */
    public SolveJob onRead(Consumer<Reading> listener) {
        onRead = requireNonNull(listener, "listener");
        return this;
    }

    /** Sets who is told, on the thread of the job, when this project's solver improves and when any search ends. */
    public SolveJob onProgress(Consumer<Progress> listener) {
        onProgress = requireNonNull(listener, "listener");
        return this;
    }

    /** Ends the search with the best so far once a condition holds. It is asked often, and from any thread. */
    public SolveJob cancelWhen(BooleanSupplier condition) {
        cancelled = requireNonNull(condition, "condition");
        return this;
    }

    /**
     * Runs the job.
     *
     * @throws IllegalArgumentException if a file is wrong, or the required requests were not all placed; the message says why
     * @throws InterruptedIOException if this thread is interrupted
     */
    public Result run() throws IOException {
        Optional<Reading> reading = input == null
                ? Optional.empty()
                : Optional.of(input.objective(objective).read());
        reading.ifPresent(onRead);
        Problem day = reading.map(Reading::problem).orElseGet(() -> requireNonNull(given));
        objective.requireApplicable(day);
        Replan replan = new Replan(
                new Today(day, reading.map(Reading::background).orElse(Background.NONE)),
                previous == null ? EarlierPlan.NONE : previous.read(day),
                frozenUntil.applyAsLong(day));
        if (output != null) {
            new ResultFolder(output).prepare(day, reading);
        }
        long started = System.nanoTime();
        Controls.Listener listener = (value, bound, best) ->
                onProgress.accept(new Progress(objective, value, bound, Duration.ofNanos(System.nanoTime() - started)));
        Attempt attempt = new Attempt(
                timeLimit,
                evaluations,
                new Controls(seed, threads, gridSeconds, gap, ties, replan.toKeep(), listener),
                cancelled);
        Solution solution = solve(attempt, replan);
        Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
        SolveFacts run = new SolveFacts(
                Optional.ofNullable(input),
                reading,
                replan,
                previous != null,
                algorithm.name(),
                seed,
                solution.evaluations(),
                elapsed,
                gridSeconds);
        Result result = new Result(solution.schedule(), objective, solution.certificate(), run);
        onProgress.accept(new Progress(result));
        if (output != null) {
            result.write(output);
        }
        return result;
    }

    private Solution solve(Attempt attempt, Replan replan) throws InterruptedIOException {
        try {
            return attempt.solve(algorithm, replan.problem(), objective);
        } catch (InputException e) {
            throw replan.past().frozen().isEmpty()
                    ? e
                    : new InputException(
                            e.getMessage()
                                    + "\nFrozen contacts count as required. If they break a new rule, start the list after them.");
        }
    }
}
