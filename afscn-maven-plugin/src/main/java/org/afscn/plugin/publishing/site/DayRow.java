package org.afscn.plugin.publishing.site;

import java.util.Comparator;
import java.util.List;
import org.afscn.library.Result;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.days.Origin;
import org.afscn.plugin.judging.suite.Findings;
import org.afscn.plugin.publishing.site.render.Addresses;
import org.afscn.plugin.publishing.site.render.Digits;
import org.afscn.plugin.running.trial.Best;
import org.afscn.plugin.running.trial.Observation;
import org.afscn.problem.Objective;
import org.jspecify.annotations.Nullable;

/**
 * A day in a list of days.
 *
 * @param values its best value for each objective that the build ran on any day, in their order
 */
public record DayRow(NamedDay day, String href, List<Value> values) {
    /** Our solver's result, or null for the proof if this build has none. */
    public record Value(
            Objective objective, String href, @Nullable Result proof) {
        /** Returns the value for readers. */
        public String value() {
            return proof == null ? "" : Digits.value(proof.value().doubleValue());
        }

        public String bound() {
            return proof == null ? "" : Digits.bound(proof.lowerBound().doubleValue());
        }
    }

    /** Returns the checksums of the day's rows in the baseline. */
    public List<String> checksums() {
        return values.stream()
                .filter(value -> value.proof() != null)
                .map(value -> day.checksum(value.objective()))
                .distinct()
                .toList();
    }

    /** Returns every day that a study ran on: the real ones, SatNet's, the user's own, and then the stand-ins. */
    static List<DayRow> of(Findings findings) {
        List<Objective> objectives = Objective.values().stream()
                .filter(objective -> findings.studies().stream()
                        .flatMap(study -> study.observations().stream())
                        .anyMatch(one -> objective.equals(one.subject().objective())))
                .toList();
        return findings.studies().stream()
                .flatMap(study -> study.observations().stream())
                .map(Observation::day)
                .distinct()
                .sorted(Comparator.comparing((NamedDay day) -> day.origin() == Origin.STAND_IN)
                        .thenComparing(NamedDay::origin)
                        .thenComparing(NamedDay::name))
                .map(day -> new DayRow(
                        day,
                        Addresses.day(day.name()),
                        objectives.stream()
                                .map(objective -> new Value(
                                        objective,
                                        Addresses.day(day.name(), objective),
                                        findings.best(day.name(), objective)
                                                .map(Best::result)
                                                .orElse(null)))
                                .toList()))
                .toList();
    }
}
