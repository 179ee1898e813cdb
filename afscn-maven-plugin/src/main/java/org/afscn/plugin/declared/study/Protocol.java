package org.afscn.plugin.declared.study;

import java.util.List;
import java.util.Map;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.days.Origin;
import org.afscn.problem.Objective;

/**
 * The part of a study that one profile runs.
 *
 * @param runs by the label of each variant that is run
 * @param standInRuns the most runs of any variant on a stand-in
 */
public record Protocol(List<String> days, List<Objective> objectives, Map<String, Integer> runs, int standInRuns) {
    public int runs(Variant variant, NamedDay day) {
        int wanted = runs.getOrDefault(variant.label(), 0);
        return day.origin() == Origin.STAND_IN ? Math.min(wanted, standInRuns) : wanted;
    }
}
