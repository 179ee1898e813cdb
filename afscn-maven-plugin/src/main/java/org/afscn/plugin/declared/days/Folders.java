package org.afscn.plugin.declared.days;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Lists data folders. */
final class Folders {
    private Folders() {}

    /** Returns the visible files with that extension in any case, sorted; none if there is no such folder. */
    static List<Path> filesIn(Path folder, String extension) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            hasExtension(file, extension) && !nameOf(file).startsWith("."))
                    .filter(Files::isRegularFile)
                    .sorted(Comparator.comparing(Folders::nameOf))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean hasExtension(Path file, String extension) {
        return nameOf(file).toLowerCase(Locale.ROOT).endsWith(extension);
    }

    static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
