package org.afscn.plugin.declared.days;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.afscn.internal.files.TextFiles;
import org.afscn.internal.files.day.DayRead;
import org.afscn.internal.files.day.DayReader;
import org.afscn.internal.files.day.Options;
import org.afscn.internal.paper.generator.StandIn;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.problem.Objective;

/**
 * A day as CSV that has not been read yet, so that a file that nobody asks for cannot break a build.
 *
 * @param location where it is, for messages
 * @param source what it is, for readers of the results
 * @param reader takes the objective, which decides whether a column that cannot be read may be ignored
 */
record CsvDay(String location, String source, Function<Objective, DayRead> reader) {
    static CsvDay of(Path file) {
        return new CsvDay(file.toString(), Folders.nameOf(file) + " in a data folder", objective -> {
            try {
                return DayReader.read(List.of(file), Optional.empty(), Options.of(Map.of(), objective));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    static CsvDay of(String source, byte[] csv) {
        return new CsvDay(
                source,
                source,
                objective -> DayReader.parse(source, TextFiles.decode(source, csv), Options.of(Map.of(), objective)));
    }

    MinuteView read() {
        return MinuteView.of(reader.apply(Objective.CONFLICTS).problem());
    }

    /** Returns why the day cannot be the unpublished one that {@code standIn} replaces, if it cannot. */
    static Optional<String> objection(Day day, StandIn standIn) {
        // The generator's antenna names give away a stand-in even after it was reordered or edited.
        if (day.antennas().equals(standIn.generate().antennas())) {
            return Optional.of("it is a generated day");
        }
        long low = day.requests().stream()
                .filter(request -> request.altitude() == Altitude.LOW)
                .count();
        long high = day.size() - low;

        if (low != standIn.low() || high != standIn.high()) {
            return Optional.of("it has " + low + " low and " + high + " high requests, where Table 1 has "
                    + standIn.low() + " and " + standIn.high());
        }
        return Optional.empty();
    }
}
