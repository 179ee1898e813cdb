package org.afscn.plugin.running.trial;

import java.util.List;
import org.afscn.plugin.running.task.Progress;
import org.afscn.plugin.support.stats.Sample;

/**
 * One run behind an observation.
 *
 * @param value its final value, its percentage of equal neighbours or its number of distinct values, by the study's kind
 * @param micros how long it took. Only the provenance page may show this, because it differs between equal builds.
 */
public record Run(int number, long seed, double value, Progress progress, long micros) {
    public static Sample values(List<Run> runs) {
        return Sample.of(runs.stream().mapToDouble(Run::value).toArray());
    }
}
