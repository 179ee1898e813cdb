package org.afscn.plugin.publishing.site.chart;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Lines with confidence bands.
 *
 * @param description what it shows, for readers who cannot see it
 * @param levels horizontal markers
 */
public record LineChart(String description, Axis x, Axis y, List<Line> lines, List<Marker> levels) {
    /**
     * A series in percent from the top left.
     *
     * @param points the pairs of an SVG polyline
     * @param band the pairs of a polygon, or empty
     * @param dots the points to mark: those with a label, and a point that is alone
     */
    public record Line(String label, String style, String points, String band, List<Dot> dots) {}

    public record Dot(double x, double y, String label) {}

    public static LineChart of(String description, Axis x, Axis y, List<DataSeries> series, List<Marker> levels) {
        return new LineChart(
                description, x, y, series.stream().map(one -> line(one, x, y)).toList(), levels);
    }

    private static Line line(DataSeries series, Axis x, Axis y) {
        List<DataSeries.Point> points = series.points();
        List<String> middle = new ArrayList<>();
        Deque<String> band = new ArrayDeque<>();
        boolean hasBand = points.stream().anyMatch(point -> point.low() < point.high());
        for (DataSeries.Point point : points) {
            middle.add(pair(x.at(point.x()), y.at(point.y())));
            if (hasBand) {
                band.addLast(pair(x.at(point.x()), y.at(point.high())));
                band.addFirst(pair(x.at(point.x()), y.at(point.low())));
            }
        }
        List<Dot> dots = points.stream()
                .filter(point -> points.size() == 1 || !point.label().isEmpty())
                .map(point -> new Dot(x.at(point.x()), 100 - y.at(point.y()), point.label()))
                .toList();
        return new Line(series.label(), series.style(), String.join(" ", middle), String.join(" ", band), dots);
    }

    private static String pair(double x, double y) {
        return hundredths(x) + "," + hundredths(100 - y);
    }

    private static String hundredths(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
