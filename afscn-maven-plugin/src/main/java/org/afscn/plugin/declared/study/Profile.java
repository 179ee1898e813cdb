package org.afscn.plugin.declared.study;

import org.afscn.plugin.declared.source.Spelling;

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
