package org.afscn.plugin.study;

import org.afscn.plugin.source.Spelling;

/** How much of each study to run. */
public enum Profile {
    QUICK,
    STANDARD,
    FULL;

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
