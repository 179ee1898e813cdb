package org.afscn.plugin.goals.mojo;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.afscn.InputException;
import org.jspecify.annotations.Nullable;

/** Paths as typed on a command line. Maven's own conversion would start them from each module's folder. */
final class UserPaths {
    private UserPaths() {}

    /** Resolves the path from where Maven was started. It expands {@code ~/}, which a shell does not after {@code -Dx=}. */
    static Path of(String property, String text) {
        try {
            Path path =
                    text.startsWith("~/") ? Path.of(System.getProperty("user.home"), text.substring(2)) : Path.of(text);
            return path.toAbsolutePath();
        } catch (InvalidPathException e) {
            throw new InputException(property + " is not a path: " + e.getMessage());
        }
    }

    /** As {@link #of}, for a property that need not be set. */
    static Optional<Path> optional(String property, @Nullable String text) {
        return Optional.ofNullable(text).filter(given -> !given.isBlank()).map(path -> of(property, path));
    }

    /** As {@link #of}, for paths with commas between them. A file whose own name has a comma is one path. */
    static List<Path> list(String property, @Nullable String text) {
        if (text == null || text.isBlank()) {
            return List.of();
        }
        if (!text.contains(",")
                || new File(text).exists()
                || (text.startsWith("~/") && Files.exists(of(property, text)))) {
            return List.of(of(property, text));
        }
        return Stream.of(text.split(","))
                .filter(path -> !path.isBlank())
                .map(path -> of(property, path.strip()))
                .toList();
    }
}
