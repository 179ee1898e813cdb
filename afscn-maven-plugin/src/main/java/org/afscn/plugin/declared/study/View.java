package org.afscn.plugin.declared.study;

import org.afscn.plugin.declared.source.Spelling;

/** A way in which the site shows a study of runs. */
public enum View {
    TABLE,
    /** The mean best value so far, against evaluations. */
    PROGRESS,
    /** Box plots, the share of runs at the optimum, and significance tests. */
    COMPARISON,
    /** The hours and requests served and how fairly, beside our solver and the published peers. */
    SERVICE;

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
