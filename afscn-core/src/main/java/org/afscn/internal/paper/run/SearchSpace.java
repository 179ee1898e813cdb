package org.afscn.internal.paper.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.afscn.InputException;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.judges.validation.Validator;
import org.afscn.internal.judges.validation.Violation;
import org.afscn.internal.paper.builder.PermutationBuilder;
import org.afscn.internal.paper.builder.ScheduleBuilder;
import org.afscn.internal.paper.builder.Timeline;
import org.afscn.internal.paper.greedy.ExactBuilder;
import org.afscn.internal.paper.greedy.ValueUnit;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.paper.minutes.PlainProblems;
import org.afscn.internal.support.Nanos;
import org.afscn.model.Alternative;
import org.afscn.model.Day;
import org.afscn.problem.Objective;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;

/**
 * The permutations of a problem's requests, with their values under one objective. Where the paper's model is the problem,
 * its builder gives them, and elsewhere the {@link ExactBuilder}. Immutable, so runs can share it.
 */
public final class SearchSpace {
    private final MinuteView view;
    private final Objective objective;
    private final ValueUnit unit;
    private final Function<ScheduleBuilder.Kind, PermutationBuilder> builders;

    /** Throws {@link InputException} if the problem has a rule that the objective refuses. */
    public SearchSpace(MinuteView view, Objective objective) {
        this.view = view;
        this.objective = objective;
        if (view.isExactFor(objective) && !(objective.doubleBooks() && overlapsMayOverflow(view.day()))) {
            Timeline timeline = new Timeline(view.day());
            builders = kind -> ScheduleBuilder.of(timeline, MinuteView.nearest(objective), kind);
            unit = new ValueUnit(BigDecimal.valueOf(objective.doubleBooks() ? Nanos.MINUTE / view.step() : 1), false);
        } else {
            objective.requireApplicable(view.problem());
            Goal goal = new Goal(Network.of(view.problem(), List.of()), objective, false);
            unit = ValueUnit.of(view.problem(), objective);
            builders = kind -> new ExactBuilder(goal, unit(), kind);
        }
    }

    private static boolean overlapsMayOverflow(Day day) {
        long blocks = 0;
        for (org.afscn.model.Request request : day.requests()) {
            blocks += request.turnaround();
            blocks += request.alternatives().stream()
                    .mapToInt(Alternative::duration)
                    .max()
                    .orElse(0);
        }
        return blocks >= Integer.MAX_VALUE;
    }

    public MinuteView view() {
        return view;
    }

    public Objective objective() {
        return objective;
    }

    /** Returns what the values of evaluations count. */
    public ValueUnit unit() {
        return unit;
    }

    /** Returns whether evaluations count the objective's very value, as they do on the paper's kind of day. */
    public boolean countsValues() {
        return view.isExactFor(objective) && unit.perValue().compareTo(BigDecimal.ONE) == 0;
    }

    /** Returns the space in which no contact shrinks or splits, as with the paper's own builder. */
    public SearchSpace whole() {
        List<Request> requests = view.problem().requests();
        return requests.stream()
                        .allMatch(request -> request.minDuration().isEmpty()
                                && request.minPiece().isEmpty())
                ? this
                : new SearchSpace(
                        MinuteView.of(view.problem()
                                .with(requests.stream()
                                        .map(PlainProblems::whole)
                                        .toList())),
                        objective);
    }

    public PermutationBuilder newBuilder(ScheduleBuilder.Kind kind) {
        return builders.apply(kind);
    }

    /** Returns the schedule of a permutation, or throws {@link InputException} if it bumps a required request. */
    Schedule schedule(PermutationBuilder builder, int[] permutation) {
        builder.build(permutation);
        Schedule schedule = builder instanceof ExactBuilder exact
                ? exact.schedule()
                : view.exact(((ScheduleBuilder) builder).schedule());
        List<String> bumped = view.problem().requests().stream()
                .filter(request ->
                        request.required() && schedule.contacts(request).isEmpty())
                .map(Request::name)
                .toList();
        if (!bumped.isEmpty()) {
            throw new InputException("The algorithm found no order in which all required requests fit. In its best, the"
                    + " others leave no room for " + String.join(", ", bumped) + ".");
        }
        return schedule;
    }

    /** Callers add to the message of an {@link AlgorithmException}, so it has no full stop. */
    private static String clause(String sentence) {
        return sentence.replaceFirst("\\.$", "");
    }

    /** Returns, in exact times, a schedule that an algorithm made for the minute view. */
    Schedule exact(org.afscn.model.Schedule submitted) {
        try {
            return view.exact(submitted);
        } catch (InputException e) {
            throw new AlgorithmException("The schedule fails validation: " + e.getMessage());
        }
    }

    /** Returns a schedule's exact value, or throws {@link AlgorithmException} with the hint if it is invalid. */
    BigDecimal validate(Schedule schedule, String hint) {
        List<Violation> violations = Validator.violations(schedule, objective);
        if (!violations.isEmpty()) {
            throw new AlgorithmException(
                    "The schedule fails validation: " + clause(violations.get(0).cause())
                            + (violations.size() > 1 ? " (and " + (violations.size() - 1) + " more)" : "") + hint);
        }
        return objective.value(schedule);
    }
}
