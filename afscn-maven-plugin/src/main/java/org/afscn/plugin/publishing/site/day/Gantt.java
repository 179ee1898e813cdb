package org.afscn.plugin.publishing.site.day;

import java.util.List;
import org.afscn.plugin.publishing.site.chart.Axis;

/**
 * One sheet of a schedule, with a lane for each antenna and some for the bumped requests.
 *
 * @param title the day on which it starts, and what is in it
 */
public record Gantt(String title, Axis time, List<Strip> lanes) {
    /** A lane. Only the first of the lanes of bumped requests has a name. */
    public record Strip(String name, List<Bar> bars) {}

    /** A mark on a sheet: from {@code start} to {@code end} within its block, in percent of the time axis. */
    public record Bar(Mark mark, double from, double start, double end, double to) {}
}
