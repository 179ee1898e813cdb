package org.afscn.plugin.goals.mojo;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.afscn.internal.support.InputException;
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
}
