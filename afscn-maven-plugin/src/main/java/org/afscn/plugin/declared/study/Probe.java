package org.afscn.plugin.declared.study;

import java.util.List;
import org.afscn.problem.Objective;

/**
 * An algorithm that is held to its own recorded behaviour, and where that is observed.
 *
 * @param variant its runs are those of a record, and the most that a comparison takes
 * @param twoSided whether getting better fails too
 */
public record Probe(Variant variant, List<String> days, List<Objective> objectives, boolean twoSided) {
    public String label() {
        return variant.label();
    }

    public boolean isRunBy(Study study) {
        return study.variants().stream().anyMatch(other -> nameOf(other).equals(nameOf(variant)));
    }

    static String nameOf(Variant variant) {
        return variant.algorithm().name();
    }
}
