package org.afscn.plugin.judging.behaviour;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afscn.plugin.declared.source.Spelling;
import org.afscn.plugin.declared.study.Probe;
import org.afscn.plugin.judging.check.Check;

/**
 * How an algorithm stands to its record.
 *
 * @param shifts every point of the curves whose runs differ
 * @param clear those that have moved by more than chance explains
 */
public record Behaviour(
        String label, Outcome outcome, String message, List<Displacement> shifts, List<Displacement> clear) {
    public enum Outcome {
        /** The runs are the recorded ones. */
        UNCHANGED(Check.Status.PASSED),
        WITHIN_TOLERANCE(Check.Status.WARNING),
        /** All runs are spent, and the curves are neither clearly apart nor clearly close. */
        UNDECIDED(Check.Status.WARNING),
        BETTER(Check.Status.IMPROVED),
        WORSE(Check.Status.FAILED),
        /** Moved either way, where it may not move at all. */
        CHANGED(Check.Status.FAILED),
        NOT_RECORDED(Check.Status.WARNING),
        /** A run is missing or invalid, or the record is of something else. */
        NOT_COMPARABLE(Check.Status.FAILED);

        private final Check.Status status;

        Outcome(Check.Status status) {
            this.status = status;
        }

        @Override
        public String toString() {
            return Spelling.of(this);
        }
    }

    static Behaviour without(Probe probe, Outcome outcome, String message) {
        return new Behaviour(probe.label(), outcome, message, List.of(), List.of());
    }

    static Behaviour of(Probe probe, List<Displacement> shifts, SequentialTest.Decision decision) {
        String moved = Stream.of(1, -1)
                .flatMap(sign -> furthest(decision.clear(), sign).stream())
                .map(Displacement::describe)
                .collect(Collectors.joining("; and "));
        int runs = shifts.get(0).runs();
        String after = runs > 1 ? "after " + runs + " runs " : "";
        String message = switch (decision.outcome()) {
            case CHANGED, WORSE -> "it has changed, and is " + moved + ". If that is intended, run afscn:accept.";
            case BETTER -> "it is " + moved + ", and nowhere worse beyond the tolerance.";
            case WITHIN_TOLERANCE ->
                "its runs differ from the record, but " + after + "no point of its curve "
                        + (probe.twoSided() ? "has moved" : "is worse") + " beyond the tolerance.";
            default ->
                "its runs differ from the record, and " + after + "it is undecided whether it has "
                        + (probe.twoSided() ? "changed" : "got worse") + "."
                        + (moved.isEmpty() ? "" : " It is clearly " + moved + ".")
                        + suspect(shifts, probe.twoSided());
        };
        return new Behaviour(probe.label(), decision.outcome(), message, shifts, decision.clear());
    }

    private static String suspect(List<Displacement> shifts, boolean twoSided) {
        return (twoSided ? Stream.of(1, -1) : Stream.of(1))
                .flatMap(sign -> furthest(shifts, sign).stream())
                .max(Comparator.comparingDouble(shift -> Math.abs(shift.score())))
                .map(shift -> " It may be " + shift.describe() + ".")
                .orElse("");
    }

    private static Optional<Displacement> furthest(List<Displacement> shifts, int sign) {
        return shifts.stream()
                .filter(shift -> sign * shift.difference() > 0)
                .max(Comparator.comparingDouble((Displacement shift) -> sign * shift.score())
                        .thenComparingDouble(shift -> sign * shift.difference()));
    }

    public Check check() {
        return new Check("behaviour of " + label, outcome.status, message);
    }

    public boolean isClear(Displacement shift) {
        return clear.contains(shift);
    }
}
