package org.afscn.model;

import java.util.Locale;

/** What a search minimises. */
public enum Objective {
    /** The number of bumped requests. No two blocks may overlap. */
    CONFLICTS,
    /**
     * The sum over all antenna-minutes of {@code max(0, load - 1)}. Every request that fits one of its windows is
     * placed; one that fits none is bumped and adds nothing.
     */
    OVERLAPS;

    /** Returns the name used in files and properties, {@code conflicts} or {@code overlaps}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
