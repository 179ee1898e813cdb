package org.afscn.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.afscn.internal.judges.validation.Validator;
import org.afscn.internal.judges.validation.Violation;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.paper.run.Algorithms;
import org.afscn.internal.paper.run.SearchSpace;
import org.afscn.internal.paper.run.Searcher;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;
import org.afscn.search.Algorithm;
import org.afscn.search.Budget;
import org.afscn.search.Settings;

/** Reads a day, runs an algorithm on it, and values a schedule. Safe to call from many threads. */
public final class Scheduler {
    private Scheduler() {}

    /**
     * Reads a day from a CSV file, or from either file of an AFIT pair. The model counts whole minutes, so timestamps
     * become minutes, and a contact that begins or ends between two minutes is widened to cover both.
     *
     * @throws IllegalArgumentException if the file is missing or wrong; the message names the line and the cause
     */
    public static Day read(Path file) throws IOException {
        return MinuteView.of(Input.of(file).read().problem()).day();
    }

    /**
     * Returns a built-in algorithm: one of the paper's, such as {@code alls}, or our own {@code priced}.
     *
     * @throws IllegalArgumentException if there is none of that name
     */
    public static Algorithm algorithm(String name) {
        return Algorithms.builtIn().get(name);
    }

    /**
     * Runs an algorithm once, and returns its best schedule after validating it. With a budget of evaluations, equal
     * seeds give equal schedules.
     *
     * @param budget used up by this call
     * @throws IllegalArgumentException if the algorithm evaluates nothing, or its schedule is invalid
     */
    public static Schedule run(
            Algorithm algorithm, Settings settings, Day day, Objective objective, Budget budget, long seed) {
        MinuteView view = MinuteView.of(day);
        SearchSpace space = new SearchSpace(view, MinuteView.objective(objective));
        return view.inSteps(Searcher.of(algorithm, settings)
                .run(space, Seeds.generator(seed), budget)
                .schedule());
    }

    /**
     * Returns a schedule's number of conflicts or sum of overlaps.
     *
     * @throws IllegalArgumentException if the schedule is invalid; the message lists every violation
     */
    public static long value(Day day, Objective objective, Schedule schedule) {
        MinuteView view = MinuteView.of(day);
        org.afscn.problem.Objective same = MinuteView.objective(objective);
        org.afscn.problem.Schedule exact = view.exact(schedule);
        List<Violation> violations = Validator.violations(exact, same);
        if (!violations.isEmpty()) {
            throw new IllegalArgumentException(
                    violations.stream().map(Violation::cause).collect(Collectors.joining(" ")));
        }
        return view.count(same, same.value(exact));
    }
}
