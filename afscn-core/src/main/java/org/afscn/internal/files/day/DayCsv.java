package org.afscn.internal.files.day;

import java.util.List;
import java.util.Locale;
import org.afscn.internal.files.CsvText;
import org.afscn.model.Alternative;
import org.afscn.model.Day;
import org.afscn.model.Request;

/** Writes the paper's kind of day as CSV. */
public final class DayCsv {
    private DayCsv() {}

    /**
     * Returns the requests of a day as CSV that reads back as the same. Downtimes have a file of their own.
     *
     * @throws IllegalArgumentException if a request has no alternative, or durations that differ without being those of
     *     its windows
     */
    public static String of(Day day) {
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
}
