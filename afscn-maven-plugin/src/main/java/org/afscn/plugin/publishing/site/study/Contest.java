package org.afscn.plugin.publishing.site.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.publishing.site.chart.Axis;
import org.afscn.plugin.publishing.site.chart.BoxPlot;
import org.afscn.plugin.publishing.site.chart.DataSeries;
import org.afscn.plugin.publishing.site.chart.LineChart;
import org.afscn.plugin.publishing.site.chart.Marker;
import org.afscn.plugin.publishing.site.render.Addresses;
import org.afscn.plugin.publishing.site.render.Digits;
import org.afscn.plugin.running.trial.Best;
import org.afscn.plugin.running.trial.Run;
import org.afscn.problem.Objective;
import org.jspecify.annotations.Nullable;

/**
 * The algorithms of a study compared on one day and objective.
 *
 * @param boxes null if no algorithm has a result
 * @param reached the share of runs at the target; null if none gets there, which the note then says
 * @param tests null unless two algorithms have several runs
 */
public record Contest(
        NamedDay day,
        Objective objective,
        String anchor,
        @Nullable BoxPlot boxes,
        @Nullable LineChart reached,
        String note,
        @Nullable PairTests tests) {

    static Contest of(Context context, Context.Case one) {
        List<Context.Entrant> entrants = context.entrants(one);
        String anchor =
                "compare-" + one.objective() + "-" + Addresses.daySlug(one.day().name());
        if (entrants.isEmpty()) {
            return new Contest(one.day(), one.objective(), anchor, null, null, Figure.NO_RESULT, null);
        }
        Optional<Best> proof = context.proof(one);
        double best = entrants.stream()
                .mapToDouble(entrant -> entrant.values().min())
                .min()
                .orElseThrow();
        double target = Math.min(best, proof.map(Best::value).orElse(best));
        String goal = (proof.filter(Best::optimal).isPresent() ? "the optimum, " : "the best value found, ")
                + Digits.of(target);
        return new Contest(
                one.day(),
                one.objective(),
                anchor,
                boxes(context, one, entrants),
                best > target ? null : reached(entrants, target, goal),
                best > target
                        ? "No run reaches " + goal + ". The best ends at " + Digits.of(best) + "."
                        : "Runs that have reached " + goal,
                context.result
                        .comparison(one.day().name(), one.objective())
                        .map(tests -> PairTests.of(context.study, tests))
                        .orElse(null));
    }

    private static BoxPlot boxes(Context context, Context.Case one, List<Context.Entrant> entrants) {
        Optional<Best> proof = context.proof(one);
        DoubleSummaryStatistics range = DoubleStream.concat(
                        entrants.stream()
                                .flatMapToDouble(entrant ->
                                        DoubleStream.of(entrant.values().values())),
                        proof.stream().mapToDouble(Best::lowerBound))
                .summaryStatistics();
        double margin = Math.max(Labels.grain(one.objective()) / 2, (range.getMax() - range.getMin()) / 20);
        Axis x = Axis.exactly(Labels.quantity(one.objective()), range.getMin() - margin, range.getMax() + margin);
        return new BoxPlot(
                "Final " + one.objective() + " on " + one.day().name(),
                x,
                entrants.stream()
                        .map(entrant -> BoxPlot.Box.of(context.runs(entrant), entrant.style(), entrant.values(), x))
                        .toList(),
                proof
                        .map(known -> new Marker(
                                Context.floor(known) + " " + Digits.bound(known.lowerBound()),
                                "floor",
                                x.at(known.lowerBound())))
                        .stream()
                        .toList());
    }

    private static LineChart reached(List<Context.Entrant> entrants, double target, String goal) {
        BudgetAxis x = BudgetAxis.of(entrants);
        List<DataSeries> series = new ArrayList<>();
        for (Context.Entrant entrant : entrants) {
            List<Run> runs = entrant.observation().runs();
            List<DataSeries.Point> points = new ArrayList<>(List.of(DataSeries.Point.of(0, 0)));
            for (int step = 1; step <= x.steps(); step++) {
                int evaluations = x.evaluations(entrant.variant(), step);
                long there = runs.stream()
                        .filter(run -> run.progress().after(evaluations).orElse(Double.MAX_VALUE) <= target)
                        .count();
                points.add(DataSeries.Point.of(x.x(entrant.variant(), step), 100.0 * there / runs.size()));
            }
            series.add(new DataSeries(entrant.title(), entrant.style(), points));
        }
        return LineChart.of(
                "Share of runs that have reached " + goal,
                x.axis(),
                Axis.exactly("Runs, %", 0, 100),
                series,
                List.of());
    }
}
