package org.afscn.internal.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.exact.Outage;
import org.afscn.internal.support.Names;

/** Reads the periods in which antennas are down: a CSV file with the columns antenna, start and end. */
public final class DowntimeFiles {
    private DowntimeFiles() {}

    /**
     * Returns a day with the downtimes of a file.
     *
     * @param warnings is told of each antenna that the day does not have, which may be a typo or just idle today
     */
    public static ExactDay addTo(ExactDay day, Path file, Consumer<String> warnings) throws IOException {
        TimeCells times = new TimeCells(day);
        AntennaNames names = new AntennaNames(day);
        Set<String> antennas = day.antennas();
        Set<String> reported = new HashSet<>();
        List<Outage> outages = new ArrayList<>(day.outages());
        for (CsvRow row : CsvTable.read(file, "antenna", "start", "end").rows()) {
            String antenna = names.read(row);
            Time start = times.start(row);
            outages.add(new Outage(antenna, start.nanos(), times.end(row, start).nanos()));
            if (!antennas.contains(antenna) && reported.add(antenna)) {
                warnings.accept(file + ", line " + row.line() + ": this downtime has no effect: "
                        + Names.unknown("antenna", antenna, antennas));
            }
        }
        return new ExactDay(day.requests(), outages);
    }
}
