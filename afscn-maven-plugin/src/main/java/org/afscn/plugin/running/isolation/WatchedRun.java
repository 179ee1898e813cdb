package org.afscn.plugin.running.isolation;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.afscn.search.Budget;
import org.jspecify.annotations.Nullable;

/** What a {@link Supervisor} knows of a run. The run's code finds it by its thread, or by the thread that started that. */
public final class WatchedRun {
    private static final InheritableThreadLocal<@Nullable WatchedRun> OF_THREAD = new InheritableThreadLocal<>();
    private static final Set<WatchedRun> UNDER_WAY = ConcurrentHashMap.newKeySet();

    private final String name;
    private final Consumer<StoppedRun> onStop;
    private volatile @Nullable Budget budget;
    private volatile boolean inProjectCode;
    private volatile @Nullable StoppedRun stopped;

    WatchedRun(String name, Consumer<StoppedRun> onStop) {
        this.name = name;
        this.onStop = onStop;
    }

    /** Makes a budget the measure of the progress of this thread's run, if it has one, and returns the budget. */
    public static Budget measuredBy(Budget budget) {
        WatchedRun run = OF_THREAD.get();
        if (run != null) {
            run.budget = budget;
        }
        return budget;
    }

    /** Does a user's search as part of this thread's run. What follows it, such as a bound, is not measured. */
    static void searching(Budget budget, Runnable search) {
        WatchedRun run = OF_THREAD.get();
        if (run == null) {
            search.run();
            return;
        }
        run.budget = budget;
        run.inProjectCode = true;
        try {
            search.run();
        } finally {
            run.inProjectCode = false;
            run.budget = null;
        }
        // A search may return after it was stopped. Nothing must be made of its result.
        StoppedRun stopped = run.stopped;
        if (stopped != null) {
            throw stopped;
        }
    }

    /**
     * Returns the runs that this thread may be working for. A pool's thread outlives the run that started it, or was
     * started by none, so then any user's algorithm that is running may have given it work.
     */
    static List<WatchedRun> responsible() {
        WatchedRun starter = OF_THREAD.get();
        if (starter != null && UNDER_WAY.contains(starter)) {
            return List.of(starter);
        }
        List<WatchedRun> searching = underWay(run -> run.inProjectCode);
        return searching.isEmpty() && starter != null ? List.of(starter) : searching;
    }

    static List<WatchedRun> underWay(Predicate<WatchedRun> condition) {
        return UNDER_WAY.stream().filter(condition).toList();
    }

    /** Does the run's work on this thread, which must be its own. */
    void perform(Runnable work) {
        OF_THREAD.set(this);
        UNDER_WAY.add(this);
        try {
            work.run();
        } finally {
            UNDER_WAY.remove(this);
        }
    }

    void stop(String reason, StackTraceElement[] stack) {
        UNDER_WAY.remove(this);
        StoppedRun cause = new StoppedRun(name, reason, stack);
        onStop.accept(cause);
        stopped = cause;
    }

    /** Returns the evaluations so far, if the run is counting any. The count may lag, as a budget has no lock. */
    OptionalLong evaluations() {
        Budget current = budget;
        return current == null ? OptionalLong.empty() : OptionalLong.of(current.spent());
    }
}
