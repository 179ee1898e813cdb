package org.afscn.plugin.publishing.site.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.afscn.plugin.declared.days.Origin;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.judging.suite.Findings;
import org.afscn.plugin.judging.suite.StudyResult;
import org.afscn.plugin.publishing.site.render.Digits;
import org.afscn.plugin.running.trial.Best;
import org.afscn.plugin.support.stats.Comparison;
import org.afscn.plugin.support.stats.Sample;
import org.afscn.problem.Objective;

/**
 * How a study's algorithms did over all days of one origin, the best first.
 *
 * @param objectives the order of each row's distances
 */
public record Standings(Origin origin, int days, List<Objective> objectives, List<Row> rows) {
    /**
     * One algorithm.
     *
     * @param provenRuns its runs on days whose optimum is proven
     * @param optimalRuns those of them that reach it
     * @param distances how far its runs end above the bound, on average over the days
     * @param wins the pairwise tests that it wins significantly
     */
    public record Row(
            String title,
            boolean ours,
            long provenRuns,
            long optimalRuns,
            List<String> distances,
            long wins,
            long losses) {}

    public static List<Standings> of(Findings findings, StudyResult result) {
        Context context = new Context(findings, result);
        return Stream.of(Origin.values())
                .map(origin -> of(context, origin))
                .filter(standings -> !standings.rows().isEmpty())
                .toList();
    }

    private static Standings of(Context context, Origin origin) {
        List<Context.Case> cases = context.cases().stream()
                .filter(one -> one.day().origin() == origin)
                .toList();
        List<Objective> objectives =
                cases.stream().map(Context.Case::objective).distinct().toList();
        List<Comparison.Pair> significant = cases.stream()
                .flatMap(one -> context.result.comparison(one.day().name(), one.objective()).stream())
                .flatMap(comparison -> comparison.pairs().stream())
                .filter(Comparison.Pair::significant)
                .toList();
        List<Row> rows = context.study.variants().stream()
                .flatMap(variant -> row(context, variant, cases, objectives, significant).stream())
                .sorted(Comparator.comparingLong((Row row) -> row.losses() - row.wins())
                        .thenComparingLong(row -> -row.optimalRuns()))
                .toList();
        return new Standings(
                origin, (int) cases.stream().map(Context.Case::day).distinct().count(), objectives, rows);
    }

    private record Result(Objective objective, Sample values, Best proof) {}

    private static Optional<Row> row(
            Context context,
            Variant variant,
            List<Context.Case> cases,
            List<Objective> objectives,
            List<Comparison.Pair> significant) {
        List<Result> results = cases.stream()
                .flatMap(one -> context.entrants(one).stream()
                        .filter(entrant -> entrant.variant().equals(variant))
                        .flatMap(
                                entrant -> context
                                        .proof(one)
                                        .map(proof -> new Result(one.objective(), entrant.values(), proof))
                                        .stream()))
                .toList();
        if (results.isEmpty()) {
            return Optional.empty();
        }
        List<Result> proven =
                results.stream().filter(result -> result.proof().optimal()).toList();
        return Optional.of(new Row(
                Labels.title(context.study, variant.label()),
                Labels.isOurs(variant),
                proven.stream().mapToLong(result -> result.values().size()).sum(),
                proven.stream()
                        .mapToLong(result -> result.values()
                                .counts()
                                .getOrDefault(result.proof().value(), 0L))
                        .sum(),
                objectives.stream()
                        .map(objective -> distance(results, objective))
                        .toList(),
                significant.stream()
                        .filter(pair -> pair.better().equals(variant.label()))
                        .count(),
                significant.stream()
                        .filter(pair -> pair.worse().equals(variant.label()))
                        .count()));
    }

    private static String distance(List<Result> results, Objective objective) {
        double[] distances = results.stream()
                .filter(result -> result.objective().equals(objective))
                .mapToDouble(result -> result.values().mean() - result.proof().lowerBound())
                .toArray();
        return distances.length == 0 ? "" : "+" + Digits.of(Sample.of(distances).mean());
    }
}
