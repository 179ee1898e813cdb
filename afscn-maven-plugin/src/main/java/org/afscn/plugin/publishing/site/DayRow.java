package org.afscn.plugin.publishing.site;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.afscn.internal.certificate.Proof;
import org.afscn.model.Objective;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.days.Origin;
import org.afscn.plugin.judging.suite.Findings;
import org.afscn.plugin.publishing.site.render.Addresses;
import org.afscn.plugin.running.trial.Best;
import org.afscn.plugin.running.trial.Observation;
import org.jspecify.annotations.Nullable;

/**
 * A day in a list of days.
 *
 * @param values its best value for each objective, in their order
 */
public record DayRow(NamedDay day, String href, List<Value> values) {
    /** Our solver's result, or null for the proof if this build has none. */
    public record Value(String href, @Nullable Proof proof) {}

    /** Returns every day that a study ran on: the real ones, the user's own, and then the stand-ins. */
    static List<DayRow> of(Findings findings) {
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
                        Stream.of(Objective.values())
                                .map(objective -> new Value(
                                        Addresses.day(day.name(), objective),
                                        findings.best(day.name(), objective)
                                                .map(Best::proof)
                                                .orElse(null)))
                                .toList()))
                .toList();
    }
}
