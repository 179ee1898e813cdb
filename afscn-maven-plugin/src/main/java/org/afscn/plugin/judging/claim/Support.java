package org.afscn.plugin.judging.claim;

import org.afscn.plugin.declared.source.Spelling;

/** How a claim comes out. */
public enum Support {
    SUPPORTED,
    NOT_SUPPORTED,
    /** It was tested, and the cases do not settle it. */
    INCONCLUSIVE,
    /** The days or the runs that would decide it are lacking. */
    UNTESTED;

    @Override
    public String toString() {
        return Spelling.of(this).replace('-', ' ');
    }
}
