package org.afscn.plugin.running.store;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import org.afscn.plugin.support.console.Console;

/**
 * Says now and then how much is done and how long the rest will take. It expects the tasks in a {@link WorkOrder}, and
 * takes the pace from the last third of the time so far, because a JVM starts slowly. Safe to share between threads.
 */
final class ProgressLog {
    private static final long SECOND = 1_000_000_000L;

    private final Console console;
    private final LongSupplier nanos;
    private final int tasks;
    private final double cost;
    private final long started;

    /** The cost that was done, by the time elapsed. It begins after the tasks that start first, which are no sample. */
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
        if (task.startsFirst()) {
            history.clear();
        }
        history.put(elapsed, costDone);
        if (elapsed >= due && tasksDone < tasks) {
            OptionalLong left = timeLeft(elapsed);
            console.info(tasksDone + " of " + tasks + " runs done"
                    + (left.isPresent() ? ", about " + format(left.getAsLong()) + " left" : ""));
            due = elapsed + Math.min(60 * SECOND, Math.max(10 * SECOND, left.orElse(0) / 10));
        }
    }

    private OptionalLong timeLeft(long elapsed) {
        Map.Entry<Long, Double> since = history.floorEntry(elapsed - elapsed / 3);
        return since == null || since.getValue() >= costDone
                ? OptionalLong.empty()
                : OptionalLong.of(
                        (long) ((elapsed - since.getKey()) * (cost - costDone) / (costDone - since.getValue())));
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
