package org.afscn.plugin.running.isolation;

import static org.afscn.plugin.running.isolation.UserCode.compile;
import static org.afscn.plugin.running.isolation.UserCode.open;
import static org.afscn.plugin.running.isolation.UserCode.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.afscn.InputException;
import org.afscn.plugin.judging.suite.Javac;
import org.afscn.search.Algorithm;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The algorithms here throw if what they {@code check} does not hold. */
@Tag("slow")
class ProjectCodeTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int runs;                                                      | runs++         | false
            static final int ONE = 1; enum E { A } int runs;               | runs++         | false
            static int runs;                                               | runs++         | true
            static class Helper { static final int[] RUNS = {0}; }         | Helper.RUNS[0]++ | true
            enum Only { ONE; int runs; }                                   | Only.ONE.runs++ | true
            static final ThreadLocal<int[]> N = ThreadLocal.withInitial(() -> new int[1]); | N.get()[0]++ | true
            """)
    void noRunSeesTheStateOfAnother(String members, String count, boolean loadedAnew) throws IOException {
        Path classes = compile(folder.resolve("classes"), members, "check(" + count + " == 0, \"stale\");");

        assertThat(StaticState.needsLoadingAnew(List.of(classes))).isEqualTo(loadedAnew);
        for (Path element : List.of(classes, UserCode.sealedJar(classes))) {
            try (ProjectCode code = open(folder.resolve("empty"), element)) {
                Algorithm mine = code.algorithm("mine");
                assertThat(run(mine)).isEqualTo(run(mine));
            }
        }
    }

    @Test
    void theProjectRunsOnItsOwnLibrariesAndSeesNoneOfOurs() throws IOException {
        Path classes = folder.resolve("classes");
        Javac.compile(folder.resolve("FastMath.java"), """
                package org.apache.commons.math3.util;
                public class FastMath { public static int ofTheProject() { return 1; } }""", classes);
        compile(classes, "", """
                check(org.apache.commons.math3.util.FastMath.ofTheProject() == 1, "library");
                ClassLoader context = Thread.currentThread().getContextClassLoader();
                check(context == Mine.class.getClassLoader(), "context class loader");
                check(context.getResource("freemarker/version.properties") == null, "resource");
                java.util.random.RandomGenerator.of("L64X128MixRandom");
                Class.forName("freemarker.template.Template");""");
        ClassLoader before = Thread.currentThread().getContextClassLoader();

        try (ProjectCode code = open(classes)) {
            assertThatThrownBy(() -> run(code.algorithm("mine")))
                    .hasMessage("java.lang.ClassNotFoundException: freemarker.template.Template");
            assertThat(code.algorithms().names()).contains("mine", "rls");
        }
        assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
    }

    @Test
    void anAlgorithmInAProvidedDependencyIsExplained() throws IOException {
        Path jar = UserCode.sealedJar(compile(folder.resolve("classes"), "", ""));

        try (ProjectCode code = new ProjectCode(List.of(), new ProvidedDependencies(Map.of("my:algorithms", jar)))) {
            assertThatThrownBy(() -> code.algorithm("mine"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("unknown algorithm 'mine'", "my:algorithms", "scope 'provided'");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            static class Library {}                                      | new Library();
            static class Library {} static Object field = new Library(); | ;
            """)
    void aClassInAProvidedDependencyIsExplained(String members, String statements) throws IOException {
        Path classes = compile(folder.resolve("classes"), members, statements);
        Path library = Files.createDirectories(folder.resolve("library/my"));
        Files.move(classes.resolve("my/Mine$Library.class"), library.resolve("Mine$Library.class"));
        ProvidedDependencies provided = new ProvidedDependencies(Map.of("my:library", library.getParent()));

        try (ProjectCode code = new ProjectCode(List.of(classes), provided)) {
            assertThatThrownBy(() -> run(code.algorithm("mine")))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("my.Mine$Library is in my:library, but its scope 'provided'");
        }
    }

    @Test
    void anExitWhileLoadingIsBadInputButDoesNotKeepABuiltInAlgorithmFromRunning() throws IOException {
        try (ProjectCode code = open(compile(folder.resolve("classes"), "static { System.exit(0); }", ""))) {
            assertThatThrownBy(code::algorithms)
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("my.Mine", "called System.exit(0)");
            assertThat(code.algorithm("priced").name()).isEqualTo("priced");
        }
    }
}
