package org.afscn.plugin.publishing.site.study;

import java.util.List;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.publishing.site.chart.LineChart;
import org.afscn.plugin.publishing.site.render.Link;
import org.afscn.problem.Objective;

/**
 * The charts of one day and objective.
 *
 * @param panels none if there is nothing to draw, in which case the notes say why
 * @param runs the runs behind each line
 */
public record Figure(NamedDay day, Objective objective, List<Panel> panels, List<String> notes, List<Link> runs) {
    public record Panel(String title, LineChart chart) {}

    static final String NO_RESULT = "There is nothing to draw, because no algorithm has a result here.";
}
