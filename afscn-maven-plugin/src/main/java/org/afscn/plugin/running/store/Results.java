package org.afscn.plugin.running.store;

import java.util.Optional;

/** The results of finished tasks. */
public interface Results {
    <R> Optional<R> find(Task<R> task);

    /** Returns the result of a task that is known to be finished. */
    default <R> R get(Task<R> task) {
        return find(task).orElseThrow(() -> new IllegalStateException("No result for " + task.description()));
    }
}
