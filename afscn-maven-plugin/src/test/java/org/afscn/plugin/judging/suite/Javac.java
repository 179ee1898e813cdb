package org.afscn.plugin.judging.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.afscn.internal.support.AtomicFiles;

/** Compiles Java text against the classes that are there and the test class path. */
public final class Javac {
    private Javac() {}

    public static void compile(Path file, String text, Path classes) throws IOException {
        AtomicFiles.write(file, text);
        Files.createDirectories(classes);
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        classes + File.pathSeparator + System.getProperty("java.class.path"),
                        "-d",
                        classes.toString(),
                        file.toString());
        assertThat(status).as("javac's exit status").isZero();
    }
}
