package org.afscn.internal.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.exact.Minutes;
import org.afscn.internal.exact.TimeForm;
import org.afscn.internal.exact.TimeGrid;
import org.afscn.model.Alternative;
import org.afscn.model.Day;
import org.afscn.model.Request;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Reads a day from a CSV file or from either file of an AFIT pair, and writes one as CSV. */
public final class DayFiles {
    private static final LevenshteinDistance TYPO = new LevenshteinDistance(2);

    private DayFiles() {}

    /** Reads a day in whole minutes. Times between minutes are widened, as {@link TimeGrid} describes. */
    public static Day read(Path file) throws IOException {
        return inMinutes(readExact(file));
    }

    /** Reads a day in whole minutes from the bytes of a CSV file. Messages call it {@code source}. */
    public static Day read(String source, byte[] csv) {
        return inMinutes(parse(source, TextFiles.decode(source, csv)));
    }

    /** Reads an AFIT pair, whatever its files are called. */
    public static Day readAfit(Path low, Path high) throws IOException {
        return inMinutes(new ExactDay(new AfitPair(low, high).read(), List.of()));
    }

    /** Reads a day without rounding. */
    public static ExactDay readExact(Path file) throws IOException {
        Optional<AfitPair> pair = AfitPair.of(file);
        return pair.isPresent()
                ? new ExactDay(pair.get().read(), List.of())
                : parse(file.toString(), TextFiles.read(file));
    }

    /** Returns the files that {@link #read} opens for this name. */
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

    /**
     * Returns the requests of a day as CSV that {@link #read} reads back. Downtimes have a file of their own.
     *
     * @throws IllegalArgumentException if a request has no alternative, or durations that differ without being those of
     *     its windows
     */
    public static String toCsv(Day day) {
        CsvText csv = new CsvText("request", "antenna", "start", "end", "duration", "turnaround", "altitude");
        for (Request request : day.requests()) {
            List<Alternative> windows = request.alternatives();
            boolean oneDuration =
                    windows.stream().map(Alternative::duration).distinct().count() == 1;
            if (windows.isEmpty()
                    || !(oneDuration || windows.stream().allMatch(window -> window.start() == window.latestStart()))) {
                throw new IllegalArgumentException("A day file cannot express the alternatives of " + request.name());
            }
            for (Alternative window : windows) {
                csv.row(
                        request.name(),
                        window.antenna(),
                        window.start(),
                        window.end(),
                        oneDuration ? window.duration() : "",
                        request.turnaround(),
                        request.altitude().name().toLowerCase(Locale.ROOT));
            }
        }
        return csv.toString();
    }

    private static Day inMinutes(ExactDay day) {
        return new TimeGrid(day, 60).day();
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
