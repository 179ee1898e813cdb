package org.afscn.plugin.judging.claim;

import org.afscn.plugin.declared.source.Spelling;

/** In how many of its cases a claim must hold. */
public enum Quantifier {
    ALWAYS("Every case must be for it, and one against refutes it."),
    MOSTLY("Over half the cases must be for it, and none against. As many against as for refute it."),
    SOMETIMES("One case for it is enough, and only all against refute it.");

    private final String explanation;

    Quantifier(String explanation) {
        this.explanation = explanation;
    }

    /**
     * Decides a claim of which some cases may be unknown. It is untested unless they make no difference, so that a
     * build which knows more cases can never come to another decision.
     */
    Support decide(long inFavour, long against, long open, long unknown) {
        long all = inFavour + against + open + unknown;
        Support atBest = decide(inFavour + unknown, against, all);
        return all > 0 && atBest == decide(inFavour, against + unknown, all) ? atBest : Support.UNTESTED;
    }

    private Support decide(long inFavour, long against, long all) {
        boolean supported = switch (this) {
            case ALWAYS -> inFavour == all;
            case MOSTLY -> against == 0 && 2 * inFavour > all;
            case SOMETIMES -> inFavour > 0;
        };
        boolean refuted = switch (this) {
            case ALWAYS -> against > 0;
            case MOSTLY -> against > 0 && against >= inFavour;
            case SOMETIMES -> against == all;
        };
        return supported ? Support.SUPPORTED : refuted ? Support.NOT_SUPPORTED : Support.INCONCLUSIVE;
    }

    public String explanation() {
        return explanation;
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
