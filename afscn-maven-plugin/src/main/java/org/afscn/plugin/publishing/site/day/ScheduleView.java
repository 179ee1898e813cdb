package org.afscn.plugin.publishing.site.day;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afscn.internal.certificate.Certificate;
import org.afscn.internal.exact.ExactSchedule;
import org.afscn.internal.exact.TimeGrid;
import org.afscn.internal.explain.Explanation;
import org.afscn.model.Objective;
import org.afscn.plugin.publishing.site.render.Link;

/**
 * The part of a day's page that shows the schedule for one objective.
 *
 * @param kinds the kinds of block that the sheets have, for the legend
 */
public record ScheduleView(
        Objective objective,
        Standing standing,
        List<Gantt> sheets,
        List<String> kinds,
        HeatMap prices,
        List<Shortage> shortages,
        List<Loser> losers,
        List<Link> downloads) {

    /**
     * The value and the bound, in requests or minutes.
     *
     * @param optimal what {@link org.afscn.internal.certificate.Proof#optimal()} said
     * @param note a caveat, or empty
     */
    public record Standing(BigDecimal value, BigDecimal bound, boolean optimal, String note) {}

    /** A bumped or overlapping request, and the id of its row. */
    public record Loser(String anchor, Explanation explanation) {}

    public static ScheduleView of(
            TimeGrid grid,
            ExactSchedule schedule,
            Certificate certificate,
            Standing standing,
            List<Explanation> explanations,
            List<Link> downloads) {
        Objective objective = certificate.objective();
        List<Loser> losers = IntStream.range(0, explanations.size())
                .mapToObj(index -> new Loser(objective + "-" + (index + 1), explanations.get(index)))
                .toList();
        Map<String, String> anchors =
                losers.stream().collect(Collectors.toMap(loser -> loser.explanation.request(), Loser::anchor));
        List<Gantt> sheets = new GanttSheets(schedule, anchors).sheets();
        List<String> kinds = sheets.stream()
                .flatMap(sheet -> sheet.lanes().stream())
                .flatMap(lane -> lane.blocks().stream())
                .flatMap(block ->
                        block.from() < block.start() ? Stream.of(block.kind(), "turnaround") : Stream.of(block.kind()))
                .distinct()
                .toList();
        return new ScheduleView(
                objective,
                standing,
                sheets,
                kinds,
                HeatMap.of(certificate, grid),
                Shortage.dearest(certificate, grid),
                losers,
                downloads);
    }
}
