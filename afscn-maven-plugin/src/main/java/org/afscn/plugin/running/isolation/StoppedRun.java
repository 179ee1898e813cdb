package org.afscn.plugin.running.isolation;

/** A run tried to end the JVM, or took too long. The message names it, and the stack trace is where it then was. */
public final class StoppedRun extends RuntimeException {
    StoppedRun(String run, String reason, StackTraceElement[] stack) {
        super("This run " + reason + ": " + run + ".");
        setStackTrace(stack);
    }
}
