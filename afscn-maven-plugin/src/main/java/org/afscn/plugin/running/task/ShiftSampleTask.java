package org.afscn.plugin.running.task;

import org.afscn.internal.paper.builder.ScheduleBuilder.Kind;
import org.afscn.internal.paper.landscape.ShiftCensus;
import org.afscn.internal.support.Seeds;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.running.store.Results;
import org.afscn.search.Permutations;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * A random sample of one permutation's neighbours, which costs a hundredth of a {@link NeighbourTask census}.
 *
 * @param search the run whose best permutation is taken, or null for a random one
 */
public record ShiftSampleTask(
        Instance instance,
        Variant.Builder builder,
        int number,
        @Nullable SearchTask search) implements ShiftCount {
    public static final int SHIFTS = 1000;

    private String work() {
        return SHIFTS
                + (builder == Variant.Builder.WHOLE ? " shifts of whole requests " : " shifts ")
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
    public long cost() {
        return (long) SHIFTS * instance.day().size();
    }

    @Override
    public ShiftCensus compute(Results results) {
        UniformRandomProvider random = Seeds.generator(seed());
        int[] permutation = search == null
                ? Permutations.random(instance.day().size(), random)
                : results.get(search).permutation();
        // A run that left no permutation is reported by the check.
        return permutation.length < 2
                ? new ShiftCensus(0, 0, 0)
                : ShiftCensus.sample(instance.space(builder).newBuilder(Kind.GREEDY), permutation, SHIFTS, random);
    }
}
