package org.afscn.plugin.publishing.site.study;

import java.util.List;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.judging.check.Numbers;
import org.afscn.plugin.publishing.site.render.Digits;
import org.afscn.plugin.support.stats.Comparison;

/**
 * A comparison as readers see it: an ANOVA, each pair's tests, and a matrix of effect sizes.
 *
 * @param rows one for each algorithm that was tested, in the study's order
 */
public record PairTests(String anova, String threshold, List<Pair> pairs, List<Row> rows) {
    public record Pair(
            String better, String worse, String studentP, String rankSumP, double effectSize, boolean significant) {}

    public record Row(String title, List<Square> squares) {}

    /** How the algorithm of a row does against that of a column. */
    public record Square(double effectSize, boolean better, boolean significant) {}

    static PairTests of(Study study, Comparison comparison) {
        List<String> labels = study.labels().stream()
                .filter(label -> comparison.pairs().stream().anyMatch(pair -> has(pair, label)))
                .toList();
        return new PairTests(
                Digits.probability(comparison.anova()),
                Numbers.of(comparison.threshold(), 5),
                comparison.pairs().stream()
                        .map(pair -> new Pair(
                                Labels.title(study, pair.better()),
                                Labels.title(study, pair.worse()),
                                Digits.probability(pair.tTest()),
                                Digits.probability(pair.rankSum()),
                                pair.effectSize(),
                                pair.significant()))
                        .toList(),
                labels.stream()
                        .map(row -> new Row(
                                Labels.title(study, row),
                                labels.stream()
                                        .map(column -> square(comparison, row, column))
                                        .toList()))
                        .toList());
    }

    private static Square square(Comparison comparison, String row, String column) {
        return comparison.pairs().stream()
                .filter(pair -> !row.equals(column) && has(pair, row) && has(pair, column))
                .findFirst()
                .map(pair -> pair.better().equals(row)
                        ? new Square(pair.effectSize(), true, pair.significant())
                        : new Square(1 - pair.effectSize(), false, pair.significant()))
                .orElse(new Square(0.5, false, false));
    }

    private static boolean has(Comparison.Pair pair, String label) {
        return pair.better().equals(label) || pair.worse().equals(label);
    }
}
