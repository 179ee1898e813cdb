package org.afscn.plugin.publishing.site.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.afscn.plugin.publishing.site.render.Digits;
import org.afscn.plugin.support.stats.Sample;

/** How often each value, or each range of values, occurs. */
public record Histogram(String description, Axis x, Axis y, List<Bar> bars, List<Marker> markers) {
    private static final int MOST_BARS = 30;
    private static final double FINEST_BAR = 0.1;
    private static final double FINEST_BAR_OF_SHARES = 0.01;
    private static final double GAP = 0.06;

    /** A bar in percent of the axes, with its values and their count in words. */
    public record Bar(double from, double width, double height, String summary) {}

    /** A value to mark, in the units of the data. */
    public record Reference(String label, String kind, double value) {}

    public static Histogram of(String quantity, String counted, Sample sample, List<Reference> references) {
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(sample.min(), sample.max()),
                        references.stream().mapToDouble(Reference::value))
                .summaryStatistics();
        boolean whole = sample.counts().keySet().stream().allMatch(value -> value == Math.rint(value));
        double width = Axis.roundStep(Math.max(
                whole ? 1 : sample.max() < 1 ? FINEST_BAR_OF_SHARES : FINEST_BAR,
                (range.getMax() - range.getMin()) / MOST_BARS));
        // A bar of whole numbers stands centred on them.
        double shift = whole ? 0.5 : 0;
        SortedMap<Long, Long> counts = new TreeMap<>();
        sample.counts().forEach((value, count) -> counts.merge((long) Math.floor(value / width), count, Long::sum));

        double margin = Math.max(1.5 * width, (6 * width - (range.getMax() - range.getMin())) / 2);
        Axis x = Axis.exactly(quantity, Math.max(-shift, range.getMin() - margin), range.getMax() + margin);
        Axis y = Axis.covering(counted, 0, (double) Collections.max(counts.values()), 1);
        List<Bar> bars = new ArrayList<>();
        counts.forEach((bin, count) -> {
            double from = bin * width;
            String values = whole && width == 1
                    ? Digits.of(from)
                    : Digits.of(from) + " to " + Digits.of(from + width - 2 * shift);
            double left = x.at(from - shift + GAP * width);
            bars.add(new Bar(
                    left,
                    x.at(from - shift + (1 - GAP) * width) - left,
                    y.at((double) count),
                    values + ": " + Digits.grouped(count)));
        });
        List<Marker> markers = references.stream()
                .map(one -> new Marker(one.label() + " " + Digits.of(one.value()), one.kind(), x.at(one.value())))
                .toList();
        String description = counted + " by value, from " + Digits.of(sample.min()) + " to " + Digits.of(sample.max());
        return new Histogram(description, x, y, bars, markers);
    }
}
