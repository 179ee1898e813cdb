package org.afscn.internal.paper.builder;

import java.util.List;

/** Follows a permutation by building the whole schedule at every step. */
public final class RebuiltSchedule extends LiveSchedule {
    private final PermutationBuilder builder;
    private Object placements = List.of();
    private int builtValue;

    public RebuiltSchedule(PermutationBuilder builder, int[] permutation) {
        super(permutation, new int[permutation.length]);
        this.builder = builder;
        keepIfAtMost(Integer.MAX_VALUE);
    }

    @Override
    public int evaluate(int limit) {
        builtValue = builder.build(order.requests, limit);
        return builtValue;
    }

    @Override
    public boolean changed() {
        return !placements.equals(builder.placements());
    }

    @Override
    public void keep() {
        order.keep();
        System.arraycopy(builder.costs(), 0, costs, 0, costs.length);
        placements = builder.placements();
        value = builtValue;
    }
}
