package org.afscn.internal.explain;

/**
 * A rule that a schedule file breaks.
 *
 * @param line where, counted from 1, or {@link #NO_LINE} if a row is missing
 */
public record Violation(long line, String cause) {
    static final long NO_LINE = Long.MAX_VALUE;

    /** Returns the cause with the file and line before it. */
    public String describe(Object file) {
        return file + (line == NO_LINE ? "" : ", line " + line) + ": " + cause;
    }
}
