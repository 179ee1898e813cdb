package org.afscn.plugin.publishing.site.study;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.afscn.plugin.judging.check.Cell;
import org.afscn.plugin.judging.check.Verdict;

/**
 * Some published cells, counted by verdict.
 *
 * @param verdict the one that speaks for all: the worst of those judged, or else why none was
 */
public record Tally(String verdict, long reproduced, long deviations, long failed, long noData, long notRun) {
    public static Tally of(List<Cell> cells) {
        ToLongFunction<Verdict> count = verdict ->
                cells.stream().filter(cell -> cell.verdict() == verdict).count();
        return new Tally(
                Stream.of(Verdict.FAILED, Verdict.DEVIATION, Verdict.REPRODUCED, Verdict.NOT_RUN, Verdict.NO_DATA)
                        .filter(verdict -> count.applyAsLong(verdict) > 0)
                        .map(Verdict::toString)
                        .findFirst()
                        .orElse(""),
                count.applyAsLong(Verdict.REPRODUCED),
                count.applyAsLong(Verdict.DEVIATION),
                count.applyAsLong(Verdict.FAILED),
                count.applyAsLong(Verdict.NO_DATA),
                count.applyAsLong(Verdict.NOT_RUN));
    }

    public long judged() {
        return reproduced + deviations + failed;
    }
}
