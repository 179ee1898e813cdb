package org.afscn.plugin.running.task;

import org.afscn.internal.paper.builder.ScheduleBuilder.Kind;
import org.afscn.internal.paper.landscape.ShiftCensus;
import org.afscn.internal.support.Seeds;
import org.afscn.plugin.running.store.Results;
import org.afscn.search.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * The census of one permutation's neighbours.
 *
 * @param search the run whose best permutation is taken, or null for a random one
 */
public record NeighbourTask(
        Instance instance, int number, @Nullable SearchTask search) implements ShiftCount {
    private static final String RANDOM = "neighbours of a random permutation";

    public long seed() {
        return search == null ? instance.seed(RANDOM, number) : search.seed();
    }

    @Override
    public String description() {
        return search == null ? instance.describe(RANDOM, number) : "neighbours after " + search.description();
    }

    @Override
    public long cost() {
        long size = instance.day().size();
        return size * size * 30;
    }

    @Override
    public ShiftCensus compute(Results results) {
        int[] permutation = search == null
                ? Permutations.random(instance.day().size(), Seeds.generator(seed()))
                : results.get(search).permutation();
        // A run that left no permutation is reported by the check.
        return permutation.length == 0
                ? new ShiftCensus(0, 0, 0)
                : ShiftCensus.of(instance.space().newBuilder(Kind.GREEDY), permutation);
    }
}
