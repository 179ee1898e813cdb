package org.afscn.plugin.goals.solve;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.afscn.library.Progress;
import org.afscn.plugin.support.console.Console;
import org.jspecify.annotations.Nullable;

/** Logs value and bound as a search goes on: at each beat if they have changed, and else at every tenth. */
final class Heartbeat implements Consumer<Progress>, AutoCloseable {
    private static final int MOST_SILENT_BEATS = 10;

    private final Console console;
    private final Timer timer = new Timer("afscn-progress", true);
    private @Nullable Progress latest;
    private long receivedAt;
    private String logged = "";
    private int silentBeats;

    Heartbeat(Console console, Duration beat) {
        this.console = console;
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        beat();
                    }
                },
                beat.toMillis(),
                beat.toMillis());
    }

    @Override
    public synchronized void accept(Progress progress) {
        latest = progress.finished() ? null : progress;
        receivedAt = System.nanoTime();
    }

    synchronized void beat() {
        if (latest != null && (!latest.toString().equals(logged) || ++silentBeats == MOST_SILENT_BEATS)) {
            logged = latest.toString();
            silentBeats = 0;
            Duration elapsed = latest.elapsed().plusNanos(System.nanoTime() - receivedAt);
            console.info("After " + elapsed.plusMillis(500).toSeconds() + " s: " + logged + ".");
        }
    }

    @Override
    public synchronized void close() {
        timer.cancel();
        latest = null;
    }
}
