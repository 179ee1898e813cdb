package org.afscn.plugin.running.store;

import java.util.List;
import java.util.function.LongSupplier;
import org.afscn.plugin.support.console.Console;

/** Says now and then how much is done and how long the rest will take. Safe to share between threads. */
final class ProgressLog {
    private static final long SECOND = 1_000_000_000L;

    private final Console console;
    private final LongSupplier nanos;
    private final int tasks;
    private final double cost;
    private final long started;
    private long due;
    private int tasksDone;
    private double costDone;

    ProgressLog(List<Task<?>> all, Console console, LongSupplier nanos) {
        this.console = console;
        this.nanos = nanos;
        tasks = all.size();
        cost = all.stream().mapToDouble(task -> (double) task.cost()).sum();
        started = nanos.getAsLong();
        due = 10 * SECOND;
    }

    synchronized void done(Task<?> task) {
        tasksDone++;
        costDone += (double) task.cost();
        long elapsed = elapsed();
        if (elapsed >= due && tasksDone < tasks && costDone > 0) {
            long left = (long) (elapsed * (cost - costDone) / costDone);
            console.info(tasksDone + " of " + tasks + " runs done, about " + format(left) + " left");
            due = elapsed + Math.min(60 * SECOND, Math.max(10 * SECOND, left / 10));
        }
    }

    synchronized void finish() {
        console.info("Computed " + tasksDone + " runs in " + format(elapsed()));
    }

    private long elapsed() {
        return nanos.getAsLong() - started;
    }

    private static String format(long nanos) {
        long seconds = (nanos + SECOND / 2) / SECOND;
        return seconds < 100 ? seconds + " s" : seconds / 60 + " min " + seconds % 60 + " s";
    }
}
