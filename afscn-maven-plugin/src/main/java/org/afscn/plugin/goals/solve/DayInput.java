package org.afscn.plugin.goals.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.format.DayFiles;
import org.afscn.internal.format.DowntimeFiles;
import org.afscn.internal.format.TextFiles;
import org.afscn.plugin.support.console.Console;

/** The files that make up a day. */
public record DayInput(Path instance, Optional<Path> downtimes) {
    ExactDay read(Console console) throws IOException {
        ExactDay day = DayFiles.readExact(instance);
        for (Path file : files()) {
            if (TextFiles.isGuessed(file)) {
                console.warn(file
                        + " is not UTF-8, so it is read as Windows-1252. If names come out wrong, save it as UTF-8.");
            }
        }
        return downtimes.isPresent() ? DowntimeFiles.addTo(day, downtimes.get(), console::warn) : day;
    }

    List<Path> files() throws IOException {
        return Stream.concat(DayFiles.filesOf(instance).stream(), downtimes.stream())
                .toList();
    }

    /** Returns the file's name without its extension. */
    String name() {
        return String.valueOf(instance.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
