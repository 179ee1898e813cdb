package org.afscn.internal.compiled;

/** What is minimised, most important first. A later level only breaks the ties of those before it. */
public enum Level {
    /** The required requests that are bumped. */
    REQUIRED,
    /** The objective. */
    VALUE,
    /** The contacts of an earlier schedule that are not kept. */
    CHANGES,
    /**
     * The priorities of the bumped requests, where the objective does not weigh them. Where it counts time, the bumped
     * requests that ask for none.
     */
    PRIORITY,
    /** The minutes that are not served. */
    TIME,
    /** The requests that are split. */
    SPLITS;

    public static final int COUNT = values().length;

    /** Returns the place in a score. */
    @SuppressWarnings("EnumOrdinal") // The order is the point, and no score is stored.
    public int index() {
        return ordinal();
    }
}
