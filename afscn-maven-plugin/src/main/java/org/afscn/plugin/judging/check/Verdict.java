package org.afscn.plugin.judging.check;

import org.afscn.plugin.declared.source.Spelling;

/** What became of a published value. */
public enum Verdict {
    REPRODUCED,
    /** It differs for a declared reason, and our own expected value holds. */
    DEVIATION,
    FAILED,
    /** Its day is absent. */
    NO_DATA,
    /** This build left it out, or ran too little of it to judge. */
    NOT_RUN;

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
