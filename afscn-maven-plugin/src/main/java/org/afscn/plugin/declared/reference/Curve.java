package org.afscn.plugin.declared.reference;

import java.util.List;
import org.afscn.plugin.declared.study.Subject;

/**
 * The recorded behaviour of one algorithm on one day and objective: how the best value of its runs fell.
 *
 * @param setup a hash of the day and the settings, so that other runs are not held to these
 * @param fingerprint a hash of every improvement in the first runs
 * @param points by rising evaluations; the last is at the whole budget
 */
public record Curve(Subject subject, int runs, String setup, String fingerprint, List<Point> points) {
    /** The mean and the standard deviation of the best value after so many evaluations. */
    public record Point(int evaluations, double mean, double sd) {}

    public Point last() {
        return points.get(points.size() - 1);
    }
}
