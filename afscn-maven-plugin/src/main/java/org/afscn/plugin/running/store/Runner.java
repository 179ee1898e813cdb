package org.afscn.plugin.running.store;

import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.afscn.plugin.running.isolation.Supervisor;
import org.afscn.plugin.support.console.Console;
import org.jspecify.annotations.Nullable;

/** Computes what a store lacks. After a failure, the runs under way finish and are kept, and no others start. */
public final class Runner {
    private final RunStore store;
    private final int threads;
    private final Supervisor supervisor;
    private final Console console;
    private final AtomicReference<@Nullable Exception> failure = new AtomicReference<>();

    public Runner(RunStore store, int threads, Supervisor supervisor, Console console) {
        this.store = store;
        this.threads = threads;
        this.supervisor = supervisor;
        this.console = console;
    }

    /** Returns the number of tasks that it computed. */
    public int run(List<Job> jobs) throws IOException, TaskFailure {
        inParallel(jobs, store::find);
        List<Task<?>> all = jobs.stream().flatMap(job -> job.tasks().stream()).toList();
        List<Task<?>> missing =
                all.stream().filter(task -> store.find(task).isEmpty()).toList();
        console.info(all.size() + " runs: " + (all.size() - missing.size()) + " in the store, " + missing.size()
                + " to compute on " + threads + (threads == 1 ? " thread" : " threads"));
        if (!missing.isEmpty()) {
            ProgressLog progress = new ProgressLog(missing, console, System::nanoTime);
            Set<Task<?>> toDo = Collections.newSetFromMap(new IdentityHashMap<>());
            toDo.addAll(missing);
            inParallel(WorkOrder.of(jobs, threads), task -> {
                if (toDo.contains(task)) {
                    computeUnlessStored(task);
                    progress.done(task);
                }
            });
            progress.finish();
        }
        return missing.size();
    }

    /** Another build that shares the store may have finished the task by now. */
    private <R> void computeUnlessStored(Task<R> task) throws IOException {
        if (store.find(task).isEmpty()) {
            store.save(task, supervisor.run(task.description(), () -> task.compute(store)));
        }
    }

    private interface Step {
        void take(Task<?> task) throws IOException;
    }

    private void inParallel(List<Job> jobs, Step step) throws IOException, TaskFailure {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            pool.invokeAll(jobs.stream()
                    .map(job -> Executors.callable(() -> work(job, step)))
                    .toList());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("Interrupted. The finished runs are kept.", e);
        } finally {
            pool.shutdownNow();
        }
        if (failure.get() instanceof IOException e) {
            throw e;
        }
        if (failure.get() instanceof TaskFailure e) {
            throw e;
        }
    }

    private void work(Job job, Step step) {
        for (Task<?> task : job.tasks()) {
            try {
                if (failure.get() == null) {
                    step.take(task);
                }
            } catch (IOException e) {
                failure.compareAndSet(null, e);
            } catch (Throwable e) {
                // A user's algorithm may throw anything, a stack overflow or a missing class included.
                failure.compareAndSet(null, new TaskFailure(task, e));
            }
        }
    }
}
