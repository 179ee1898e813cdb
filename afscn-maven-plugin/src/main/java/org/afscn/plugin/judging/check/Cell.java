package org.afscn.plugin.judging.check;

import java.math.BigDecimal;
import org.afscn.plugin.declared.band.Band;
import org.afscn.plugin.declared.study.Subject;
import org.jspecify.annotations.Nullable;

/**
 * A published value and its verdict.
 *
 * @param table the table's number, or the name of a study that has none
 * @param observed our value, if the cell was judged
 * @param band what our value had to be within. For a deviation it lies around our own expected value.
 * @param reason why it deviates, failed or was not judged. A cell that reproduces has one only as a warning.
 */
public record Cell(
        String table,
        Subject subject,
        String statistic,
        BigDecimal published,
        @Nullable Double observed,
        @Nullable Band band,
        Verdict verdict,
        String reason) {
    /** Returns a name such as {@code Table 2, A1 conflicts rls, mean}. */
    public String name() {
        return (table.matches("\\d+") ? "Table " : "") + table + ", " + subject + ", " + statistic;
    }
}
