package org.afscn.internal.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.afscn.internal.exact.ExactRequest;
import org.afscn.internal.exact.ExactWindow;
import org.afscn.internal.exact.Minutes;
import org.afscn.model.Altitude;

/** Gathers rows, one per alternative and in any order, into requests. */
final class RequestRows {
    /** What every row of a request must agree on. */
    private record Terms(OptionalLong duration, long turnaround, Altitude altitude) {}

    private record Draft(CsvRow firstRow, Terms terms, List<ExactWindow> windows) {}

    private static final int MOST_REQUESTS = 100_000;
    private static final List<String> ALTITUDES = List.of("low", "high");

    private final Map<String, Draft> drafts = new LinkedHashMap<>();
    private final TimeCells times = new TimeCells();
    private final AntennaNames antennas = new AntennaNames();
    private long earliest = Long.MAX_VALUE;
    private long latest = Long.MIN_VALUE;

    void add(CsvRow row) {
        String name = row.name("request");
        String antenna = antennas.read(row);
        Time start = times.start(row);
        long end = times.end(row, start).nanos();
        Terms terms = new Terms(
                TimeCells.length(row, "duration"),
                TimeCells.length(row, "turnaround").orElse(0),
                altitude(row));
        Draft draft = drafts.computeIfAbsent(name, key -> new Draft(row, terms, new ArrayList<>()));
        requireSame(draft, row, "duration", draft.terms().duration().equals(terms.duration()));
        requireSame(draft, row, "turnaround", draft.terms().turnaround() == terms.turnaround());
        requireSame(draft, row, "altitude", draft.terms().altitude() == terms.altitude());
        draft.windows()
                .add(new ExactWindow(
                        antenna, start.nanos(), end, terms.duration().orElse(end - start.nanos()), start.form()));

        earliest = Math.min(earliest, start.nanos() - terms.turnaround());
        latest = Math.max(latest, end);
        if (latest - earliest > TimeCells.LONGEST_DAYS * Minutes.DAY) {
            throw row.error(
                    "with this row the windows span more than the limit of " + TimeCells.LONGEST_DAYS + " days.");
        }
        if (drafts.size() > MOST_REQUESTS) {
            throw row.error("there are more than the limit of " + MOST_REQUESTS + " requests.");
        }
    }

    /** Returns the requests in the order of their first rows. */
    List<ExactRequest> requests() {
        List<ExactRequest> requests = new ArrayList<>();
        drafts.forEach((name, draft) -> requests.add(
                new ExactRequest(name, draft.terms().turnaround(), draft.terms().altitude(), draft.windows())));
        return requests;
    }

    private static Altitude altitude(CsvRow row) {
        boolean low = !row.get("altitude").isEmpty()
                && row.choice("altitude", ALTITUDES).equals("low");
        return low ? Altitude.LOW : Altitude.HIGH;
    }

    private static void requireSame(Draft draft, CsvRow row, String column, boolean same) {
        if (!same) {
            throw row.error(row.get("request") + " has two " + column + "s: " + shown(row.get(column)) + " here and "
                    + shown(draft.firstRow().get(column)) + " on line "
                    + draft.firstRow().line()
                    + ". All rows of a request must agree.");
        }
    }

    private static String shown(String cell) {
        return cell.isEmpty() ? "none" : cell;
    }
}
