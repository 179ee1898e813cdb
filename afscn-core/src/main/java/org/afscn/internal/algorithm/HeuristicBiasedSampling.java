package org.afscn.internal.algorithm;

import java.util.List;
import org.afscn.search.Algorithm;
import org.afscn.search.Budget;
import org.afscn.search.Evaluator;
import org.afscn.search.Parameter;
import org.afscn.search.Permutations;
import org.afscn.search.Settings;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * HBSS (§4.6): builds each permutation by drawing the next request from those left, ranked by flexibility. Rank
 * {@code r} has the weight {@code exp(-decay · r)}.
 */
public final class HeuristicBiasedSampling implements Algorithm {
    private static final Parameter<Double> DECAY = Parameter.decimal("decay", 1, 0.01, 100);

    @Override
    public String name() {
        return "hbss";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DECAY);
    }

    @Override
    public void search(Evaluator evaluator, Settings settings, UniformRandomProvider random, Budget budget) {
        double passOver = StrictMath.exp(-settings.get(DECAY));
        int[] ranked = Permutations.byFlexibility(evaluator.day());
        int[] sample = new int[ranked.length];
        while (budget.remains()) {
            System.arraycopy(ranked, 0, sample, 0, ranked.length);
            for (int next = 0; next < sample.length; next++) {
                // The requests left stay in rank order behind those drawn.
                int drawn = next + drawRank(sample.length - next, passOver, random);
                int request = sample[drawn];
                for (; drawn > next; drawn--) {
                    sample[drawn] = sample[drawn - 1];
                }
                sample[next] = request;
            }
            evaluator.evaluate(sample);
        }
    }

    /** Draws from 0 up to {@code count}. A geometric draw that wraps around keeps the ratio of the weights. */
    static int drawRank(int count, double passOver, UniformRandomProvider random) {
        int rank = 0;
        while (random.nextDouble() < passOver) {
            rank = rank + 1 == count ? 0 : rank + 1;
        }
        return rank;
    }
}
