package org.afscn.plugin.running.isolation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.afscn.plugin.declared.source.Entries;
import org.afscn.search.Algorithm;

/**
 * The dependencies that a project compiles against but does not run with. They explain what is missing at run time.
 *
 * @param jars each one's jar or folder, by its coordinates
 */
public record ProvidedDependencies(Map<String, Path> jars) {
    /** A class is missing because of its dependency's scope. */
    static final class LeftOut extends ClassNotFoundException {
        private LeftOut(String message) {
            super(message);
        }
    }

    ClassNotFoundException notFound(String className) {
        return holderOf(ProjectLoader.fileOf(className))
                .<ClassNotFoundException>map(
                        holder -> new LeftOut("The class " + className + " is in " + advice(holder)))
                .orElseGet(() -> new ClassNotFoundException(className));
    }

    /** Returns a sentence on the algorithms among them, or an empty one. */
    String hint() {
        return holderOf("META-INF/services/" + Algorithm.class.getName())
                .map(holder -> "There are more algorithms in " + advice(holder))
                .orElse("");
    }

    private static String advice(String holder) {
        return holder + ", but its scope 'provided' leaves it out at run time. Give it the scope compile or runtime.";
    }

    private Optional<String> holderOf(String file) {
        return jars.entrySet().stream()
                .filter(jar -> holds(jar.getValue(), file))
                .map(Map.Entry::getKey)
                .sorted()
                .findFirst();
    }

    private static boolean holds(Path jar, String file) {
        try {
            return Entries.of(jar).names().contains(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
