package org.example;

import java.util.List;
import org.afscn.search.Algorithm;
import org.afscn.search.Budget;
import org.afscn.search.Evaluator;
import org.afscn.search.Parameter;
import org.afscn.search.Permutations;
import org.afscn.search.Settings;
import org.afscn.search.Walk;
import org.apache.commons.rng.UniformRandomProvider;

/** Local search from the greedy order, which spends part of its moves on bringing a trouble maker forward. */
public final class TroubleFirst implements Algorithm {
    /** The share of moves that go to a trouble maker. The rest are random shifts, which cross plateaus. */
    private static final Parameter<Double> FOCUS = Parameter.decimal("focus", 0.5, 0, 1);

    @Override
    public String name() {
        return "trouble-first";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FOCUS);
    }

    @Override
    public void search(Evaluator evaluator, Settings settings, UniformRandomProvider random, Budget budget) {
        int size = evaluator.day().size();
        double focus = settings.get(FOCUS);
        Walk walk = evaluator.walkFrom(Permutations.byFlexibility(evaluator.day()));
        while (budget.remains() && walk.value() > 0) {
            int[] troubleMakers = walk.troubleMakers();
            if (troubleMakers.length > 0 && random.nextDouble() < focus) {
                int from = walk.positionOf(troubleMakers[random.nextInt(troubleMakers.length)]);
                walk.shift(from, random.nextInt(from + 1));
            } else {
                walk.shift(random.nextInt(size), random.nextInt(size));
            }
            walk.acceptIfAtMost(walk.value());
        }
    }
}
