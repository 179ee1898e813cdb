package org.afscn.plugin.goals.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.afscn.internal.certificate.Certificate;
import org.afscn.internal.certificate.Proof;
import org.afscn.internal.exact.ExactSchedule;
import org.afscn.internal.exact.TimeGrid;
import org.afscn.internal.explain.Explainer;
import org.afscn.internal.explain.Explanation;
import org.afscn.internal.oldsolver.Solution;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;

/**
 * Everything that {@code solve} knows about its result.
 *
 * <p>There are two views. {@link #exact()}, {@link #value()} and {@link #lowerBound()} are in the user's own times and
 * minutes. {@link #day()}, {@link #schedule()}, {@link #certificate()} and {@link #proof()} count steps of the grid,
 * which {@link #time} spells out. A step is a minute unless the day has seconds.
 *
 * @param name the day file's name, without its extension
 * @param exact the schedule that the user gets
 * @param proof what the validator and the checker found, on the grid
 * @param explanations one for each bumped or overlapping request
 */
public record SolvedDay(
        String name,
        Objective objective,
        TimeGrid grid,
        Attempt attempt,
        ExactSchedule exact,
        Proof proof,
        List<Explanation> explanations) {
    public SolvedDay {
        explanations = List.copyOf(explanations);
    }

    static SolvedDay of(String name, Objective objective, TimeGrid grid, Attempt attempt) {
        Solution solution = attempt.solution();
        Proof proof = Proof.of(grid.day(), objective, solution.schedule(), solution.certificate());
        ExactSchedule exact = new ExactSchedule(grid.exact(), grid.contacts(solution.schedule()));
        if (!grid.isLossless()) {
            exact = exact.withGapsFilled();
        }
        return new SolvedDay(name, objective, grid, attempt, exact, proof, Explainer.explain(exact));
    }

    public Day day() {
        return grid.day();
    }

    /** Returns the steps that the user's schedule touches, for drawing. If the grid rounds, two blocks may share one. */
    public Schedule schedule() {
        return grid.schedule(exact.contacts());
    }

    public Certificate certificate() {
        return attempt.solution().certificate();
    }

    /** Spells a step of the grid in the form of the day file. */
    public String time(int step) {
        return grid.format(step);
    }

    /** Returns the bumped requests or the minutes of overlap in the user's schedule. */
    public BigDecimal value() {
        return exact.value(objective);
    }

    /** Returns what no schedule on the grid can go below. Exact times may beat the grid, and then this is the value. */
    public BigDecimal lowerBound() {
        return grid.amount(objective, proof.lowerBound()).min(value());
    }

    /** Returns the caveat that goes with the bound, if the times had to be rounded. */
    public Optional<String> gridNote() {
        return Wording.gridNote(grid);
    }

    /** Returns the value and what is proven about it, as a sentence. */
    public String headline() {
        return Wording.standing(objective, value(), lowerBound(), proof.optimal(), grid);
    }
}
