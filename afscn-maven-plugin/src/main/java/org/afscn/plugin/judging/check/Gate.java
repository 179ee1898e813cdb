package org.afscn.plugin.judging.check;

import java.util.List;
import java.util.Optional;
import org.afscn.model.Objective;
import org.afscn.plugin.declared.band.Tolerance;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.days.Origin;
import org.afscn.plugin.declared.reference.Baseline;
import org.afscn.plugin.declared.study.Kind;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.running.trial.Best;
import org.afscn.plugin.running.trial.Observation;
import org.afscn.plugin.running.trial.Run;

/** Holds best values to the baseline, and every value to the proven bounds. */
public record Gate(Baseline baseline, List<Best> bests) {
    /** Returns the bound to trust for a subject: the baseline's, or failing that the one just proven. */
    public double floor(Subject subject) {
        return subject.objective() == null
                ? 0
                : baseline.find(subject.day(), subject.objective())
                        .map(Baseline.Entry::bound)
                        .or(() -> provenBound(subject))
                        .orElse(0L);
    }

    private Optional<Long> provenBound(Subject subject) {
        return bests.stream()
                .filter(best -> best.day().name().equals(subject.day()) && best.objective() == subject.objective())
                .map(best -> best.proof().lowerBound())
                .findFirst();
    }

    /**
     * Checks a day's best value and bound.
     *
     * @param value the better of our solver's value and that of any gated algorithm
     * @param required whether the baseline must have the day, the value must reach it, and its optimum must be proven
     *     again. Otherwise the result must only not contradict it.
     */
    public Optional<Check> checkBest(Best best, long value, boolean required) {
        Subject subject = new Subject(best.day().name(), best.objective(), Study.BEST_KNOWN);
        Optional<Baseline.Entry> entry = baseline.find(subject.day(), best.objective());
        boolean mayMiss = entry.map(row -> row.value() < value
                        || (row.value() == value && row.bound() > best.proof().lowerBound()))
                .orElse(true);
        if (!required && mayMiss) {
            return Optional.empty();
        }
        Check reached = reach(subject.toString(), best.day(), entry, (double) value, Tolerance.NONE);
        if (entry.isEmpty() || reached.status() != Check.Status.PASSED) {
            return Optional.of(reached);
        }
        long known = entry.get().bound();
        long bound = best.proof().lowerBound();
        if (bound < known && known == entry.get().value()) {
            return Optional.of(Check.failed(
                    reached.name(), "the optimum " + known + " is no longer proven: the bound is " + bound + "."));
        }
        return Optional.of(
                bound > known
                        ? new Check(
                                reached.name(),
                                Check.Status.IMPROVED,
                                "the bound " + bound + " beats the baseline's " + known + ".")
                        : reached);
    }

    /** Checks one observation of a study. Most give no check of their own unless they break a rule. */
    public Optional<Check> check(Study study, Observation observation) {
        Subject subject = observation.subject();
        boolean isSolver = subject.algorithm().equals(Study.BEST_KNOWN);
        String name = isSolver ? subject.toString() : study.name() + ", " + subject;
        if (!observation.problem().isEmpty()) {
            return Optional.of(Check.failed(name, observation.problem()));
        }
        Objective objective = subject.objective();
        if (objective == null || isSolver || (study.kind() != Kind.RUNS && study.kind() != Kind.ORDERINGS)) {
            return Optional.empty();
        }
        double min = Run.values(observation.runs()).min();
        Optional<Baseline.Entry> entry = baseline.find(subject.day(), objective);
        long bound = Math.max(
                provenBound(subject).orElse(0L),
                entry.filter(row ->
                                row.checksum().equals(observation.day().day().checksum()))
                        .map(Baseline.Entry::bound)
                        .orElse(0L));
        if (min < (double) bound) {
            return Optional.of(belowBound(name, min, bound));
        }
        return Optional.ofNullable(study.gate().get(subject.algorithm()))
                .map(slack -> reach(name, observation.day(), entry, min, slack));
    }

    private static Check reach(
            String name, NamedDay day, Optional<Baseline.Entry> known, double value, Tolerance slack) {
        String found = Numbers.of(value);
        if (known.isEmpty()) {
            // A real day that is new here is gated by its published values.
            return day.origin() == Origin.REAL
                    ? new Check(name, Check.Status.IMPROVED, found + " is not yet in the baseline.")
                    : Check.failed(name, "the baseline has no row for it. Run afscn:accept to record " + found + ".");
        }
        Baseline.Entry entry = known.get();
        if (!entry.checksum().equals(day.day().checksum())) {
            return Check.failed(
                    name,
                    "the day is not the one in the baseline: its checksum is "
                            + day.day().checksum() + ". If you changed it on purpose, run afscn:accept.");
        }
        if (value < (double) entry.bound()) {
            return belowBound(name, value, entry.bound());
        }
        if (value < (double) entry.value()) {
            return new Check(name, Check.Status.IMPROVED, found + " beats the baseline's " + entry.value() + ".");
        }
        double limit = slack.around((double) entry.value()).high();
        return value <= limit
                ? new Check(name, Check.Status.PASSED, found + " reaches the baseline.")
                : Check.failed(
                        name,
                        "the best value is " + found + ", but the baseline allows at most " + Numbers.of(limit) + ".");
    }

    private static Check belowBound(String name, double value, long bound) {
        return Check.failed(name, "the value " + Numbers.of(value) + " is below the proven bound " + bound + ".");
    }
}
