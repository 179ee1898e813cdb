package org.afscn.plugin.running.trial;

import java.util.List;
import java.util.Optional;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.study.Subject;

/**
 * What a trial found.
 *
 * @param note a remark for readers, or empty
 * @param problem why there is no result, or empty. Any problem fails the build.
 */
public record Observation(
        NamedDay day, Subject subject, List<Run> runs, List<Measurement> measurements, String note, String problem) {
    public Optional<Measurement> measurement(String statistic) {
        return measurements.stream()
                .filter(one -> one.statistic().equals(statistic))
                .findFirst();
    }
}
