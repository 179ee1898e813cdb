package org.afscn.plugin.running.isolation;

import java.util.Map;
import java.util.stream.Stream;

/**
 * Fails the build when a run exits from code that {@link ExitCalls} never saw, such as a method handle or one of the
 * plugin's own dependencies. By then the JVM cannot be saved, but its exit status can.
 */
final class ExitHook implements AutoCloseable {
    private final Thread hook;

    /** Watches a run's thread, and those that it starts, until closed. */
    ExitHook(String run, Thread worker) {
        hook = new Thread(() -> failIfExiting(run, worker));
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private static void failIfExiting(String run, Thread worker) {
        for (Map.Entry<Thread, StackTraceElement[]> thread :
                Thread.getAllStackTraces().entrySet()) {
            StackTraceElement[] stack = thread.getValue();
            boolean isOwn = thread.getKey().equals(worker);
            boolean ofAnotherRun = !isOwn && thread.getKey().getName().equals(worker.getName());
            // A signal such as Ctrl-C does not pass through Runtime.exit, and keeps its own status.
            if (!ofAnotherRun && Stream.of(stack).anyMatch(ExitHook::isExit)) {
                String reason =
                        (isOwn ? "" : "was under way when a thread ") + "called System.exit" + Frames.where(stack);
                System.err.println("[ERROR] " + new StoppedRun(run, reason, stack).getMessage());
                Runtime.getRuntime().halt(1);
            }
        }
    }

    private static boolean isExit(StackTraceElement frame) {
        return frame.getClassName().equals(Runtime.class.getName())
                && frame.getMethodName().equals("exit");
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The JVM is already shutting down, so the hook is running.
        }
    }
}
