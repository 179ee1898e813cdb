package org.afscn.internal.support;

/** A mistake in what the user gave us. Its message is complete, so it is shown without a stack trace. */
public final class InputException extends IllegalArgumentException {
    public InputException(String message) {
        super(message);
    }

    /** A mistake in a file as a whole. */
    public static InputException in(Object file, String cause) {
        return new InputException(file + ": " + cause);
    }

    /** A mistake on one line, counted from 1. */
    public static InputException at(Object file, long line, String cause) {
        return new InputException(file + ", line " + line + ": " + cause);
    }
}
