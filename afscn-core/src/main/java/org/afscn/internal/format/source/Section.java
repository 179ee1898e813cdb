package org.afscn.internal.format.source;

import java.util.Optional;
import org.afscn.internal.format.CsvTable;

/**
 * One table of a file, with what the lines above it say about all its rows.
 *
 * @param name what the file calls the day, if it does
 */
public record Section(
        Format format, CsvTable table, Optional<String> satellite, Optional<String> antenna, Optional<String> name) {
    Section(Format format, CsvTable table) {
        this(format, table, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Returns this section with a satellite's name to fall back on. */
    public Section orOf(String fallback) {
        return new Section(format, table, satellite.or(() -> Optional.of(fallback)), antenna, name);
    }
}
