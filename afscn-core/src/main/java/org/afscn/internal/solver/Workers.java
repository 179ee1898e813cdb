package org.afscn.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Runs the lanes of one step of the search, side by side if there are threads for it. The threads start when first needed. */
final class Workers implements AutoCloseable {
    private final int threads;
    private @Nullable ExecutorService pool;

    Workers(int threads) {
        this.threads = threads;
    }

    /** Runs each lane, the first on the calling thread, and returns the sum of their work. */
    long run(int lanes, IntToLongFunction lane) {
        List<CompletableFuture<Long>> others = new ArrayList<>();
        for (int index = 1; index < lanes; index++) {
            int number = index;
            others.add(CompletableFuture.supplyAsync(
                    () -> lane.applyAsLong(number), threads > 1 ? pool() : Runnable::run));
        }
        long work = lane.applyAsLong(0);
        try {
            return work + others.stream().mapToLong(CompletableFuture::join).sum();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }

    private ExecutorService pool() {
        if (pool == null) {
            pool = Executors.newFixedThreadPool(threads - 1, task -> {
                Thread thread = new Thread(task, "afscn-solver");
                thread.setDaemon(true);
                return thread;
            });
        }
        return pool;
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdown();
        }
    }
}
