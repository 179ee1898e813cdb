package org.afscn.plugin.running.task;

import java.util.Optional;
import org.afscn.internal.paper.landscape.ShiftCensus;
import org.afscn.plugin.running.store.Task;
import org.jspecify.annotations.Nullable;

/** A count of the shifts of one permutation, whether of all or of a sample. */
public interface ShiftCount extends Task<ShiftCensus> {
    /** Returns the run whose best permutation is taken, or null for a random one. */
    @Nullable
    SearchTask search();

    @Override
    default Class<?> code() {
        SearchTask search = search();
        return search == null ? ShiftCensus.class : search.code();
    }

    @Override
    default Class<ShiftCensus> resultType() {
        return ShiftCensus.class;
    }

    @Override
    default Optional<Task<?>> prerequisite() {
        return Optional.ofNullable(search());
    }
}
