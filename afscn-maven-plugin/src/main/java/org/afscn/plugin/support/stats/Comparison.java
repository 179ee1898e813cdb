package org.afscn.plugin.support.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Several algorithms compared on one day and objective, as in §5 of the paper.
 *
 * @param anova the p-value of the hypothesis that all have one mean
 * @param threshold the Bonferroni threshold: 0.05 over the number of pairs
 * @param pairs each pair once, in the order of the algorithms
 */
public record Comparison(double anova, double threshold, List<Pair> pairs) {
    private static final double LEVEL = 0.05;

    /**
     * Two algorithms. The tests are one-tailed, for {@code better} being the lower.
     *
     * @param better the one with the lower mean, or the first of equals
     * @param effectSize the chance that a run of {@code better} beats a run of {@code worse}, ties counting half
     * @param significant whether the t-test, which the paper uses, is within the threshold
     */
    public record Pair(
            String better, String worse, double tTest, double rankSum, double effectSize, boolean significant) {}

    /** Compares those algorithms that have at least two runs, if there are two such. */
    public static Optional<Comparison> of(Map<String, Sample> byAlgorithm) {
        List<Map.Entry<String, Sample>> samples = byAlgorithm.entrySet().stream()
                .filter(entry -> entry.getValue().size() > 1)
                .toList();
        if (samples.size() < 2) {
            return Optional.empty();
        }
        double threshold = LEVEL / (samples.size() * (samples.size() - 1) / 2.0);
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            for (int j = i + 1; j < samples.size(); j++) {
                boolean inOrder = samples.get(i).getValue().mean()
                        <= samples.get(j).getValue().mean();
                pairs.add(pair(samples.get(inOrder ? i : j), samples.get(inOrder ? j : i), threshold));
            }
        }
        double anova =
                Significance.anova(samples.stream().map(Map.Entry::getValue).toList());
        return Optional.of(new Comparison(anova, threshold, pairs));
    }

    private static Pair pair(Map.Entry<String, Sample> better, Map.Entry<String, Sample> worse, double threshold) {
        Sample a = better.getValue();
        Sample b = worse.getValue();
        double p = Significance.tTest(a, b);
        return new Pair(
                better.getKey(),
                worse.getKey(),
                p,
                Significance.rankSum(a, b),
                Significance.effectSize(a, b),
                p <= threshold);
    }
}
