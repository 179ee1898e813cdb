package org.afscn.plugin.running.task;

import java.util.Optional;
import org.afscn.internal.builder.ScheduleBuilder;
import org.afscn.internal.landscape.Neighbours;
import org.afscn.internal.support.Seeds;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.store.Task;
import org.afscn.search.Permutations;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * A random sample of one permutation's neighbours, which costs a hundredth of a {@link NeighbourTask census}.
 *
 * @param search the run whose best permutation is taken, or null for a random one
 */
public record ShiftSampleTask(
        Instance instance, int number, @Nullable SearchTask search) implements Task<Neighbours> {
    public static final int SHIFTS = 1000;

    private String work() {
        return SHIFTS + " shifts "
                + (search == null
                        ? "of a random permutation"
                        : "after " + search.variant().description());
    }

    public long seed() {
        return instance.seed(work(), number);
    }

    @Override
    public String description() {
        return instance.describe(work(), number);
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
        return (long) SHIFTS * instance.day().size();
    }

    @Override
    public Optional<Task<?>> prerequisite() {
        return Optional.ofNullable(search);
    }

    @Override
    public Neighbours compute(Results results) {
        UniformRandomProvider random = Seeds.generator(seed());
        int[] permutation = search == null
                ? Permutations.random(instance.day().size(), random)
                : results.get(search).permutation();
        // A run that left no permutation is reported by the check.
        return permutation.length < 2
                ? new Neighbours(0, 0, 0)
                : Neighbours.sample(
                        instance.space().newBuilder(ScheduleBuilder.Kind.GREEDY), permutation, SHIFTS, random);
    }
}
