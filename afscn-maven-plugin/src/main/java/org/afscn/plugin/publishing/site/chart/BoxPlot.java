package org.afscn.plugin.publishing.site.chart;

import java.util.List;
import org.afscn.plugin.publishing.site.render.Digits;
import org.afscn.plugin.publishing.site.render.Link;
import org.afscn.plugin.support.stats.Sample;

/** One box for each sample, from the first to the third quartile, with whiskers to the extremes. */
public record BoxPlot(String description, Axis x, List<Box> boxes, List<Marker> markers) {
    /** A box in percent of the axis. The summary says the same in the units of the data. */
    public record Box(
            Link name,
            String style,
            long runs,
            double min,
            double lower,
            double median,
            double upper,
            double max,
            double mean,
            String summary) {
        public static Box of(Link name, String style, Sample sample, Axis x) {
            String summary =
                    name.text() + ", " + Digits.count(sample.size(), "run") + ": min " + Digits.of(sample.min())
                            + ", median " + Digits.of(sample.quantile(0.5)) + ", mean " + Digits.of(sample.mean())
                            + ", max " + Digits.of(sample.max());
            return new Box(
                    name,
                    style,
                    sample.size(),
                    x.at(sample.min()),
                    x.at(sample.quantile(0.25)),
                    x.at(sample.quantile(0.5)),
                    x.at(sample.quantile(0.75)),
                    x.at(sample.max()),
                    x.at(sample.mean()),
                    summary);
        }
    }
}
