package org.afscn.plugin.declared.source;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The files of a folder or a jar, by relative path. One that does not exist has none. */
public record Entries(Path root) {
    public static Entries of(Path root) {
        return new Entries(root);
    }

    /** Returns the paths, sorted, with forward slashes. */
    public List<String> names() throws IOException {
        if (Files.isDirectory(root)) {
            try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
                return files.filter(Files::isRegularFile)
                        .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                        .sorted()
                        .toList();
            }
        }
        if (!isJar()) {
            return List.of();
        }
        try (ZipFile jar = new ZipFile(root.toFile())) {
            return jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .sorted()
                    .toList();
        }
    }

    /** Passes the content of each named file to {@code visitor}. */
    public void read(List<String> names, BiConsumer<String, byte[]> visitor) throws IOException {
        if (!isJar()) {
            for (String name : names) {
                visitor.accept(name, Files.readAllBytes(root.resolve(name)));
            }
            return;
        }
        try (ZipFile jar = new ZipFile(root.toFile())) {
            for (String name : names) {
                try (InputStream in = jar.getInputStream(jar.getEntry(name))) {
                    visitor.accept(name, in.readAllBytes());
                }
            }
        }
    }

    /** Returns something that reads a file when asked. */
    Supplier<byte[]> reader(String name) {
        return () -> {
            List<byte[]> content = new ArrayList<>();
            try {
                read(List.of(name), (found, bytes) -> content.add(bytes));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return content.get(0);
        };
    }

    private boolean isJar() {
        return Files.isRegularFile(root) && root.toString().endsWith(".jar");
    }
}
