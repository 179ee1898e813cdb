package org.afscn.plugin.running.task;

import java.util.Optional;
import org.afscn.internal.builder.ScheduleBuilder;
import org.afscn.internal.landscape.Neighbours;
import org.afscn.internal.support.Seeds;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.store.Task;
import org.afscn.search.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * The census of one permutation's neighbours.
 *
 * @param search the run whose best permutation is taken, or null for a random one
 */
public record NeighbourTask(
        Instance instance, int number, @Nullable SearchTask search) implements Task<Neighbours> {
    private static final String RANDOM = "neighbours of a random permutation";

    public long seed() {
        return search == null ? instance.seed(RANDOM, number) : search.seed();
    }

    @Override
    public String description() {
        return search == null ? instance.describe(RANDOM, number) : "neighbours after " + search.description();
    }

    @Override
    public Class<?> code() {
        return search == null ? Neighbours.class : search.code();
    }

    @Override
    public Class<Neighbours> resultType() {
        return Neighbours.class;
    }

    @Override
    public long cost() {
        long size = instance.day().size();
        return size * size * 30;
    }

    @Override
    public Optional<Task<?>> prerequisite() {
        return Optional.ofNullable(search);
    }

    @Override
    public Neighbours compute(Results results) {
        int[] permutation = search == null
                ? Permutations.random(instance.day().size(), Seeds.generator(seed()))
                : results.get(search).permutation();
        // A run that left no permutation is reported by the check.
        return permutation.length == 0
                ? new Neighbours(0, 0, 0)
                : Neighbours.of(instance.space().newBuilder(ScheduleBuilder.Kind.GREEDY), permutation);
    }
}
