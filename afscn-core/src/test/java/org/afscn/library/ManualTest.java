package org.afscn.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the program of docs/scheduling.md outside this package, and runs it on that page's first day. */
@Tag("slow")
class ManualTest {
    @Test
    void theProgramRuns(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        Files.writeString(folder.resolve("passes.csv"), firstBlock("csv"));
        String body = firstBlock("java").replace("Path.of(", "folder.resolve(").replace("System.out", "log");
        Path source = Files.writeString(folder.resolve("Program.java"), """
                import java.nio.file.*;
                import java.time.*;
                import org.afscn.library.*;
                import org.afscn.problem.*;

                public class Program {
                    interface Log {
                        void println(Object line);
                    }

                    public static void run(Path folder, java.util.List<Object> lines) throws java.io.IOException {
                        Log log = lines::add;
                """ + body + "}}");
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
                .isZero();

        List<Object> lines = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Program").getMethod("run", Path.class, List.class).invoke(null, folder, lines);
        }

        assertThat(lines).hasAtLeastOneElementOfType(Progress.class).hasAtLeastOneElementOfType(Result.class);
        assertThat(lines).last().asString().matches("The schedule is valid: .*, proven optimal\\.");
    }

    private static String firstBlock(String language) throws IOException {
        Matcher block = Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(Files.readString(Path.of("../docs/scheduling.md")));
        assertThat(block.find()).isTrue();
        return block.group(1);
    }
}
