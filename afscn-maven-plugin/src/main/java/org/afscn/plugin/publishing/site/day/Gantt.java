package org.afscn.plugin.publishing.site.day;

import java.util.List;
import org.afscn.plugin.publishing.site.chart.Axis;

/**
 * One sheet of a schedule, with a lane for each antenna and some for the bumped requests.
 *
 * @param title the day on which it starts, and what is in it
 */
public record Gantt(String title, Axis time, List<Lane> lanes) {
    /** A lane. Only the first of the lanes of bumped requests has a name. */
    public record Lane(String name, List<Block> blocks) {}

    /**
     * A mark, in percent of the time axis.
     *
     * @param kind {@code low}, {@code high}, {@code overlap}, {@code down} or {@code bumped}
     * @param from where its turnaround starts, if it has one
     * @param name its request, if that is to be written on it
     * @param anchor the id of its explanation, or empty
     */
    public record Block(
            String kind, double from, double start, double end, String name, String summary, String anchor) {}
}
