package org.afscn;

/** A mistake in what the user gave: a file, an option or a problem. Its message is complete, so show it without a stack trace. */
public final class InputException extends IllegalArgumentException {
    /** Takes a message that says what is wrong and, if it can, how to mend it. */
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
