package org.afscn.plugin.running.store;

import java.util.Optional;

/**
 * A piece of work whose result depends only on its description and its code.
 *
 * @param <R> its result, a record that is stored as JSON
 */
public interface Task<R> {
    /** Returns one line that holds everything the result depends on, other than code. */
    String description();

    /** Returns a class from the jar or folder that computes it. */
    Class<?> code();

    Class<R> resultType();

    /** Returns a rough measure of its time, for ordering and sharing out work. */
    long cost();

    /** Returns a task whose result {@link #compute} reads, if there is one. */
    default Optional<Task<?>> prerequisite() {
        return Optional.empty();
    }

    /** Returns a task that does more than this one, and whose result serves as well, if there is one. */
    default Optional<Task<R>> substitute() {
        return Optional.empty();
    }

    /** Returns whether other tasks are quicker once this one is done, so that it should start before them. */
    default boolean startsFirst() {
        return false;
    }

    R compute(Results results);
}
