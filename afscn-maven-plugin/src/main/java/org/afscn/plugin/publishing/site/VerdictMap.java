package org.afscn.plugin.publishing.site;

import java.util.List;
import org.afscn.plugin.judging.check.Cell;
import org.afscn.plugin.judging.suite.Findings;
import org.afscn.plugin.judging.suite.StudyResult;
import org.afscn.plugin.publishing.site.render.Link;
import org.afscn.plugin.publishing.site.study.Labels;
import org.afscn.plugin.publishing.site.study.Table;
import org.afscn.plugin.publishing.site.study.Tally;

/** The studies that have published values, against the days. */
public record VerdictMap(List<String> days, List<Row> rows) {
    public record Row(String number, Link study, List<Square> squares) {}

    /** The cells of one study and day. The address is empty if there are none. */
    public record Square(Tally tally, String href) {}

    static VerdictMap of(Findings findings) {
        List<String> days = findings.cells().stream()
                .map(cell -> cell.subject().day())
                .distinct()
                .sorted()
                .toList();
        return new VerdictMap(
                days,
                findings.studies().stream()
                        .filter(result -> !result.cells().isEmpty())
                        .map(result -> new Row(
                                Labels.number(result.study()),
                                new Link(
                                        result.study().caption().title(),
                                        Labels.link(result.study()).href()),
                                days.stream().map(day -> square(result, day)).toList()))
                        .toList());
    }

    private static Square square(StudyResult result, String day) {
        List<Cell> cells = result.cells().stream()
                .filter(cell -> cell.subject().day().equals(day))
                .toList();
        Tally tally = Tally.of(cells);
        return new Square(
                tally,
                cells.isEmpty()
                        ? ""
                        : Labels.link(result.study()).href() + "#" + Table.anchor(day, tally.noData() > 0));
    }
}
