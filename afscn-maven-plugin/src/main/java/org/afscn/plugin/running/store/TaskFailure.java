package org.afscn.plugin.running.store;

import org.afscn.InputException;
import org.afscn.plugin.running.isolation.Frames;
import org.afscn.plugin.running.isolation.StoppedRun;

/** A task threw or was stopped. The cause is kept, because the user will want the stack trace of their own algorithm. */
public final class TaskFailure extends Exception {
    TaskFailure(Task<?> task, Throwable cause) {
        super(describe(task, cause) + " The finished runs are kept.", cause);
    }

    private static String describe(Task<?> task, Throwable cause) {
        if (cause instanceof StoppedRun) {
            return String.valueOf(cause.getMessage());
        }
        if (cause instanceof InputException) {
            return "This run failed: " + task.description() + ". " + cause.getMessage();
        }
        return "This run threw " + cause + Frames.where(cause.getStackTrace()) + ": " + task.description() + ".";
    }
}
