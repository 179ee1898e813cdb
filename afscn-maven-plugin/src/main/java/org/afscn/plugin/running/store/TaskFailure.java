package org.afscn.plugin.running.store;

import java.util.stream.Stream;

/** A task threw. The cause is kept, because the user will want the stack trace of their own algorithm. */
public final class TaskFailure extends Exception {
    TaskFailure(Task<?> task, Throwable cause) {
        super(
                "This run threw " + cause + where(cause) + ": " + task.description() + ". The finished runs are kept.",
                cause);
    }

    private static String where(Throwable cause) {
        return Stream.of(cause.getStackTrace())
                .filter(frame ->
                        frame.getModuleName() == null && !frame.getClassName().startsWith("org.afscn.internal.builder"))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
    }
}
