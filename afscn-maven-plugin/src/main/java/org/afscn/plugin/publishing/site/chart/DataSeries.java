package org.afscn.plugin.publishing.site.chart;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.afscn.plugin.support.stats.Sample;
import org.afscn.plugin.support.stats.Significance;

/**
 * A line in the units of its data.
 *
 * @param style its class in the style sheet, which gives it a colour and a dash pattern
 */
public record DataSeries(String label, String style, List<Point> points) {
    private static final double TAIL = 0.025;

    /** A value with the ends of its band, and a text to stand beside it or none. */
    public record Point(double x, double y, double low, double high, String label) {
        public static Point of(double x, double y) {
            return new Point(x, y, y, y, "");
        }

        /** Returns a sample's mean with its 95% confidence interval. Nothing that we measure is negative. */
        public static Point meanOf(double x, Sample sample, String label) {
            double margin = sample.sd() * Quantiles.of(sample.size());
            return new Point(x, sample.mean(), Math.max(0, sample.mean() - margin), sample.mean() + margin, label);
        }
    }

    /** Inverting Student's t is slow, and a figure asks for the same size at every point. */
    private static final class Quantiles {
        private static final Map<Long, Double> BY_SIZE = new ConcurrentHashMap<>();

        static double of(long size) {
            return size < 2
                    ? 0
                    : BY_SIZE.computeIfAbsent(size, n -> Significance.tQuantile(TAIL, n - 1.0) / Math.sqrt((double) n));
        }
    }
}
