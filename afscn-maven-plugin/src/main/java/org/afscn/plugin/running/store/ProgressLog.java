package org.afscn.plugin.running.store;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import org.afscn.plugin.support.console.Console;

/**
 * Says now and then how much is done and how long the rest will take. It expects the tasks in a {@link WorkOrder}, and
 * takes the pace from the later half of the time so far, because a JVM starts slowly. Safe to share between threads.
 */
final class ProgressLog {
    private static final long SECOND = 1_000_000_000L;

    private final Console console;
    private final LongSupplier nanos;
    private final int tasks;
    private final double cost;
    private final long started;

    /** The cost that was done, by the time elapsed. */
    private final NavigableMap<Long, Double> history = new TreeMap<>(Map.of(0L, 0.0));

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
        history.put(elapsed, costDone);
        Map.Entry<Long, Double> halfway = requireNonNull(history.floorEntry(elapsed / 2));
        if (elapsed >= due && tasksDone < tasks && costDone > halfway.getValue()) {
            long left = (long) ((elapsed - halfway.getKey()) * (cost - costDone) / (costDone - halfway.getValue()));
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
