package org.afscn.plugin.running.trial;

import java.util.List;
import org.afscn.plugin.running.task.Improvements;
import org.afscn.plugin.running.task.Served;
import org.afscn.plugin.support.stats.Sample;
import org.jspecify.annotations.Nullable;

/**
 * One run behind an observation.
 *
 * @param value its final value, its percentage of equal neighbours or its number of distinct values, by the study's kind
 * @param micros how long it took. Only the provenance page may show this, because it differs between equal builds.
 * @param served what its schedule gives, if it is a run of an algorithm
 */
public record Run(
        int number,
        long seed,
        double value,
        Improvements progress,
        long micros,
        @Nullable Served served) {
    public Run(int number, long seed, double value, Improvements progress, long micros) {
        this(number, seed, value, progress, micros, null);
    }

    public static Sample values(List<Run> runs) {
        return Sample.of(runs.stream().mapToDouble(Run::value).toArray());
    }
}
