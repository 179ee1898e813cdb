package org.afscn.plugin.judging.claim;

import org.afscn.plugin.declared.source.Spelling;

/** What one day and objective says about a claim. */
public enum Side {
    FOR,
    AGAINST,
    /** The samples are too small or too close to tell. */
    OPEN;

    static Side of(boolean isFor, boolean isAgainst) {
        return isFor ? FOR : isAgainst ? AGAINST : OPEN;
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
