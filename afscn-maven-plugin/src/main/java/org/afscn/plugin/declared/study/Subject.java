package org.afscn.plugin.declared.study;

import org.afscn.problem.Objective;
import org.jspecify.annotations.Nullable;

/**
 * What a group of cells is about.
 *
 * @param objective null for a fact about the day itself
 * @param algorithm one of the study's labels
 */
public record Subject(String day, @Nullable Objective objective, String algorithm) {
    /** Returns the objective as files write it, which is empty if there is none. */
    public String objectiveName() {
        return objective == null ? "" : objective.toString();
    }

    @Override
    public String toString() {
        return objective == null ? day : day + " " + objective + " " + algorithm;
    }
}
