package org.afscn.internal.format.day;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afscn.internal.format.CsvRow;
import org.afscn.internal.format.column.Column;
import org.afscn.internal.format.time.Lengths;
import org.afscn.internal.format.time.Time;
import org.afscn.internal.format.time.TimeCells;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Period;
import org.afscn.problem.Request;
import org.afscn.problem.Window;

/** Gathers rows, one for each window and in any order, into requests. */
final class RequestRows {
    /** The name of the one antenna of a file that names none. */
    private static final String ONLY_ANTENNA = "antenna";

    private static final int MOST_REQUESTS = 100_000;

    /** A request so far, whose windows are in its builder. */
    private record Draft(CsvRow firstRow, Sheet sheet, Request.Builder builder, Request terms) {}

    private final Map<String, Draft> drafts = new LinkedHashMap<>();
    private final AntennaNames antennas = new AntennaNames();
    private final PassNames passNames = new PassNames();
    private final TimeCells times;
    private long earliest = Long.MAX_VALUE;
    private long latest = Long.MIN_VALUE;

    RequestRows(TimeCells times) {
        this.times = times;
    }

    void add(Sheet sheet) {
        for (CsvRow row : sheet.table().rows()) {
            if (sheet.section().format().givesNoWindow(row.get("antenna"))) {
                draft(row.name("request"), sheet, row);
                continue;
            }
            Optional<String> name =
                    sheet.table().has(Column.REQUEST) ? Optional.of(row.name("request")) : Optional.empty();
            Window window = window(sheet, row);
            Draft draft = draft(
                    sheet.passes()
                            ? passNames.next(name.or(() -> satellite(sheet, row)), window, drafts::containsKey)
                            : name.orElseThrow(),
                    sheet,
                    row);
            draft.builder().window(window);
            Period reach = draft.terms().block(window.period());
            earliest = Math.min(earliest, reach.start());
            latest = Math.max(latest, reach.end());
            if (latest - Lengths.LONGEST_DAYS * Nanos.DAY > earliest) {
                throw row.error(
                        "with this row the windows span more than the limit of " + Lengths.LONGEST_DAYS + " days.");
            }
        }
    }

    /** Returns the requests in the order of their first rows. */
    List<Request> requests() {
        return drafts.values().stream().map(draft -> draft.builder().build()).toList();
    }

    private Window window(Sheet sheet, CsvRow row) {
        Table table = sheet.table();
        String antenna = antennas.add(table.has(Column.ANTENNA) ? row.name("antenna") : ONLY_ANTENNA, row);
        Time start = table.start(row, times);
        Window window = Window.on(antenna, Nanos.instant(start.nanos()), Nanos.instant(table.end(row, times, start)))
                .spelled(start.form());
        List<String> further = row.names("with").stream()
                .map(name -> antennas.add(name, row))
                .filter(name -> !name.equals(antenna))
                .distinct()
                .toList();
        return further.isEmpty() ? window : window.with(further);
    }

    private Draft draft(String name, Sheet sheet, CsvRow row) {
        Draft draft = drafts.get(name);
        if (draft == null) {
            Request.Builder builder = sheet.terms().request(name, row);
            satellite(sheet, row).ifPresent(builder::satellite);
            draft = new Draft(row, sheet, builder, builder.build());
            drafts.put(name, draft);
        } else {
            for (Column column : Terms.COLUMNS) {
                sheet.terms().requireSame(column, row, draft.sheet().terms(), draft.firstRow());
            }
        }
        if (drafts.size() > MOST_REQUESTS) {
            throw row.error("there are more than the limit of " + MOST_REQUESTS + " requests.");
        }
        return draft;
    }

    /** Where rows are passes, a name in the column {@code request} is that of their satellite. */
    private static Optional<String> satellite(Sheet sheet, CsvRow row) {
        if (!row.get("satellite").isEmpty()) {
            return Optional.of(row.name("satellite"));
        }
        if (sheet.passes() && sheet.table().has(Column.REQUEST)) {
            return Optional.of(row.name("request"));
        }
        return sheet.passes() ? sheet.section().satellite() : Optional.empty();
    }
}
