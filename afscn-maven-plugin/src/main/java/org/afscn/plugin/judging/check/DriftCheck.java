package org.afscn.plugin.judging.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.afscn.plugin.declared.band.Drift;
import org.afscn.plugin.declared.band.Reference;
import org.afscn.plugin.declared.reference.Published;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.running.trial.Measurement;
import org.afscn.plugin.running.trial.Observation;

/** Checks each column of means, which is one algorithm and objective of a study, for {@link Drift}. */
public final class DriftCheck {
    private static final String MEAN = "mean";

    private DriftCheck() {}

    /** Looks only at cells that reproduce, since the others are already accounted for. */
    public static List<Check> of(Study study, Published published, List<Observation> observations, List<Cell> cells) {
        if (study.tolerances().containsKey(MEAN)) {
            return List.of();
        }
        Map<Subject, Measurement> means = new HashMap<>();
        observations.forEach(one -> one.measurement(MEAN).ifPresent(mean -> means.put(one.subject(), mean)));
        Map<String, Drift> columns = new LinkedHashMap<>();
        for (Cell cell : cells) {
            Subject subject = cell.subject();
            Measurement ours = means.get(subject);
            if (ours != null && cell.statistic().equals(MEAN) && cell.verdict() == Verdict.REPRODUCED) {
                String name = study.name() + ", " + subject.objectiveName() + " " + subject.algorithm() + ", drift";
                columns.computeIfAbsent(name, key -> new Drift())
                        .add(new Reference(cell.published(), ours.fullSize(), published.of(subject), 0), ours.sample());
            }
        }
        return columns.entrySet().stream()
                .filter(column -> column.getValue().days() > 1)
                .map(column -> check(column.getKey(), column.getValue()))
                .toList();
    }

    private static Check check(String name, Drift drift) {
        String score = "the score over " + drift.days() + " days is " + Numbers.of(drift.score());
        return Math.abs(drift.score()) <= 1
                ? new Check(name, Check.Status.PASSED, score + ".")
                : Check.failed(
                        name,
                        score + ", outside -1 to 1: together the means are too "
                                + (drift.score() > 0 ? "high." : "low."));
    }
}
