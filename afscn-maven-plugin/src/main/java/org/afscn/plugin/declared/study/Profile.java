package org.afscn.plugin.declared.study;

import org.afscn.plugin.declared.source.Spelling;

/** How much of each study to run. */
public enum Profile {
    QUICK,
    /** What a build runs unasked while it has no real day: the quick profile, and a little more for the site. */
    PREVIEW,
    STANDARD,
    FULL;

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
