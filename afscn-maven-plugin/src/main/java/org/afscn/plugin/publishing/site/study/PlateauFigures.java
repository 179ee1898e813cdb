package org.afscn.plugin.publishing.site.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.afscn.internal.paper.landscape.PlateauWalks.Plateau;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.publishing.site.chart.Axis;
import org.afscn.plugin.publishing.site.chart.DataSeries;
import org.afscn.plugin.publishing.site.chart.LineChart;
import org.afscn.plugin.publishing.site.chart.Marker;
import org.afscn.plugin.publishing.site.render.Addresses;
import org.afscn.plugin.publishing.site.render.Digits;
import org.afscn.plugin.publishing.site.render.Link;
import org.afscn.plugin.running.trial.PlateauCurve;
import org.afscn.plugin.support.stats.Sample;

/** Draws the mean length of the walks on the plateaus of one run, labelled with the value that the run had reached. */
record PlateauFigures(Context context) {
    private static final int MOST_LABELS = 16;

    List<Figure> draw() {
        return context.cases().stream()
                .map(one -> context.result.curves().stream()
                        .filter(curve -> curve.day().equals(one.day())
                                && curve.objective().equals(one.objective())
                                && !curve.plateaus().isEmpty())
                        .findFirst()
                        .map(this::figure)
                        .orElseGet(() -> new Figure(
                                one.day(), one.objective(), List.of(), List.of(Figure.NO_RESULT), List.of())))
                .toList();
    }

    private Figure figure(PlateauCurve curve) {
        List<Plateau> plateaus = curve.plateaus();
        int labelEvery = (plateaus.size() + MOST_LABELS - 1) / MOST_LABELS;
        List<DataSeries.Point> points = new ArrayList<>();
        String last = "";
        for (Plateau plateau : plateaus) {
            String value = Digits.of(curve.valueOf().applyAsDouble(plateau.value()));
            boolean labelled = points.size() % labelEvery == 0 && !value.equals(last);
            last = labelled ? value : last;
            Sample steps = Sample.of(
                    plateau.steps().stream().mapToDouble(count -> count).toArray());
            points.add(DataSeries.Point.meanOf(plateau.evaluation(), steps, labelled ? value : ""));
        }
        Axis x = Axis.exactly(
                "Evaluations of RLS", 0, context.study.variants().get(0).evaluations());
        Axis y = Axis.powersOfTen("Steps to leave the plateau, log scale", 2.0 * curve.mostSteps());
        LineChart chart = LineChart.of(
                "Mean length of a walk on " + curve.day().name() + ", " + curve.objective(),
                x,
                y,
                List.of(new DataSeries(
                        "Mean of " + Digits.count(plateaus.get(0).steps().size(), "walk"), "s0", points)),
                List.of(new Marker(
                        "a walk gives up at " + Digits.grouped(curve.mostSteps()), "floor", y.at(curve.mostSteps()))));
        List<Link> runs = Stream.of(Study.EARLY, Study.LATE)
                .map(label -> new Link(
                        Labels.title(context.study, label),
                        Addresses.runs(
                                context.study.name(), new Subject(curve.day().name(), curve.objective(), label))))
                .toList();
        return new Figure(
                curve.day(),
                curve.objective(),
                List.of(new Figure.Panel("", chart)),
                List.of("The numbers are the values that the run had reached."),
                runs);
    }
}
