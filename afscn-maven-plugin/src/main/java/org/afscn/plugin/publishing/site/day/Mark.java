package org.afscn.plugin.publishing.site.day;

import java.util.List;
import org.afscn.problem.Period;

/**
 * Something to draw in a schedule.
 *
 * @param antenna its lane, which is empty for a bumped request
 * @param kind {@code low}, {@code high}, {@code overlap}, {@code down} or {@code bumped}
 * @param traits any of {@code shortened}, {@code split}, {@code array}, {@code required}, {@code minor} and {@code changed}
 * @param block the period with turnaround and teardown
 * @param label what is written on it, if there is room
 * @param anchor the id of its reason, or empty
 */
public record Mark(
        String antenna,
        String kind,
        List<String> traits,
        Period period,
        Period block,
        String label,
        String summary,
        String anchor) {
    static final String BUMPED = "bumped";
    static final String DOWN = "down";

    static Mark plain(String antenna, String kind, Period period, String label, String summary, String anchor) {
        return new Mark(antenna, kind, List.of(), period, period, label, summary, anchor);
    }

    boolean isOn(TimeAxis sheet) {
        return block.start() < sheet.to() && (block.end() > sheet.from() || period.start() >= sheet.from());
    }

    Gantt.Bar on(TimeAxis sheet) {
        return new Gantt.Bar(
                this, sheet.at(block.start()), sheet.at(period.start()), sheet.at(period.end()), sheet.at(block.end()));
    }
}
