package org.afscn.plugin.publishing.site.study;

import java.util.ArrayList;
import java.util.List;
import org.afscn.plugin.publishing.site.chart.Axis;
import org.afscn.plugin.publishing.site.chart.DataSeries;
import org.afscn.plugin.publishing.site.chart.LineChart;
import org.afscn.plugin.publishing.site.chart.Marker;
import org.afscn.plugin.publishing.site.render.Digits;
import org.afscn.plugin.publishing.site.render.Link;
import org.afscn.plugin.running.trial.Best;
import org.afscn.plugin.running.trial.Run;
import org.afscn.plugin.support.stats.Sample;

/** Draws the mean best value so far: all of it, and enlarged where the runs end. */
record ProgressFigures(Context context) {
    /** The second panel is drawn if it enlarges at least so many times. */
    private static final double LEAST_ENLARGEMENT = 2;

    List<Figure> draw() {
        return context.cases().stream().map(this::figure).toList();
    }

    private Figure figure(Context.Case one) {
        List<Context.Entrant> entrants = context.entrants(one);
        if (entrants.isEmpty()) {
            return new Figure(one.day(), one.objective(), List.of(), List.of(Figure.NO_RESULT), List.of());
        }
        BudgetAxis x = BudgetAxis.of(entrants);
        List<DataSeries> series =
                entrants.stream().map(entrant -> series(entrant, x)).toList();
        double floor = context.proof(one)
                .map(Best::lowerBound)
                .orElseGet(() -> entrants.stream()
                        .mapToDouble(entrant -> entrant.values().min())
                        .min()
                        .orElseThrow());
        double top = series.stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(DataSeries.Point::high)
                .max()
                .orElseThrow();
        double close = closeUp(series, floor, Labels.grain(one.objective()));

        List<Figure.Panel> panels = new ArrayList<>(List.of(panel("The whole run", one, x, series, floor, top)));
        if (top - floor >= LEAST_ENLARGEMENT * (close - floor)) {
            panels.add(panel("Enlarged, near the best values", one, x, series, floor, close));
        }
        List<Link> runs = entrants.stream()
                .map(entrant -> new Link(
                        entrant.title() + ", " + Labels.size(context.study, entrant.observation()),
                        context.runs(entrant).href()))
                .toList();
        return new Figure(one.day(), one.objective(), panels, List.of(), runs);
    }

    /** Returns the top of the enlarged panel. It leaves out a line that ends far above most others. */
    private static double closeUp(List<DataSeries> series, double floor, double grain) {
        double[] ends = series.stream()
                .mapToDouble(line -> line.points().get(line.points().size() - 1).high() - floor)
                .sorted()
                .toArray();
        double end = Math.min(ends[ends.length - 1], 1.5 * ends[ends.length / 2]);
        return floor + end + Math.max(2 * grain, end / 2);
    }

    private Figure.Panel panel(
            String title, Context.Case one, BudgetAxis x, List<DataSeries> series, double low, double high) {
        Axis y = Axis.covering(
                Labels.quantity(one.objective()),
                Math.max(0, low - (high - low) / 50),
                high,
                Labels.grain(one.objective()));
        List<Marker> levels = context
                .proof(one)
                .map(proof -> new Marker(
                        Context.floor(proof) + " " + Digits.bound(proof.lowerBound()),
                        "floor",
                        y.at(proof.lowerBound())))
                .stream()
                .toList();
        String description =
                "Mean best " + one.objective() + " so far on " + one.day().name();
        return new Figure.Panel(title, LineChart.of(description, x.axis(), y, series, levels));
    }

    /** A line starts once every run has a schedule, and ends at the runs' final values. */
    private static DataSeries series(Context.Entrant entrant, BudgetAxis x) {
        List<Run> runs = entrant.observation().runs();
        List<DataSeries.Point> points = new ArrayList<>();
        for (int step = 1; step < x.steps(); step++) {
            int evaluations = x.evaluations(entrant.variant(), step);
            double[] values = runs.stream()
                    .flatMapToDouble(run -> run.progress().after(evaluations).stream())
                    .toArray();
            if (values.length == runs.size()) {
                points.add(DataSeries.Point.meanOf(x.x(entrant.variant(), step), Sample.of(values), ""));
            }
        }
        points.add(DataSeries.Point.meanOf(x.x(entrant.variant(), x.steps()), entrant.values(), ""));
        return new DataSeries(entrant.title(), entrant.style(), points);
    }
}
