package org.afscn.internal.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.exact.Minutes;
import org.afscn.internal.exact.TimeForm;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Reads a day from a CSV file or from either file of an AFIT pair. */
public final class DayFiles {
    private static final LevenshteinDistance TYPO = new LevenshteinDistance(2);

    private DayFiles() {}

    /** Reads a day without rounding. */
    public static ExactDay readExact(Path file) throws IOException {
        Optional<AfitPair> pair = AfitPair.of(file);
        return pair.isPresent()
                ? new ExactDay(pair.get().read(), List.of())
                : parse(file.toString(), TextFiles.read(file));
    }

    /** Returns the files that {@link #readExact} opens for this name. */
    public static List<Path> filesOf(Path file) throws IOException {
        return AfitPair.of(file).map(pair -> List.of(pair.low(), pair.high())).orElse(List.of(file));
    }

    /** Parses a day in CSV. Messages call it {@code source}. */
    public static ExactDay parse(String source, String text) {
        CsvTable table = CsvTable.parse(source, text, "request", "antenna", "start", "end");
        refuseNearMiss(table, "duration");
        refuseNearMiss(table, "turnaround");
        if (table.rows().isEmpty()) {
            throw table.headerError("there are no requests below the header.");
        }
        RequestRows rows = new RequestRows();
        table.rows().forEach(rows::add);
        ExactDay day = new ExactDay(rows.requests(), List.of());
        if (hasSerialDates(day)) {
            throw table.rows()
                    .get(0)
                    .error(
                            "start",
                            "looks like a spreadsheet's count of days, but a plain number counts minutes. Format the cells as yyyy-mm-dd hh:mm:ss.");
        }
        return day;
    }

    /** Read as minutes, the serial numbers of dates from 1982 to 2091 give windows of under a minute in one stretch. */
    private static boolean hasSerialDates(ExactDay day) {
        return day.form().equals(TimeForm.MINUTES)
                && day.windows()
                        .allMatch(window ->
                                window.start() > 30_000 * Minutes.MINUTE && window.end() < 70_000 * Minutes.MINUTE)
                && 2
                                * day.windows()
                                        .filter(window -> window.end() > window.start()
                                                && window.end() - window.start() < Minutes.MINUTE)
                                        .count()
                        > day.windows().count();
    }

    /** An optional column under a slightly wrong name would be skipped as an extra one, and change the day unseen. */
    private static void refuseNearMiss(CsvTable table, String optional) {
        if (table.has(optional)) {
            return;
        }
        for (String column : table.columns()) {
            String key = CsvHeader.key(column);
            if (key.startsWith(optional) || TYPO.apply(key, optional) >= 0) {
                throw table.headerError("the column '" + column + "' looks like '" + optional
                        + "'. Call it that, with values in minutes, or give it a clearly different name.");
            }
        }
    }
}
