package org.afscn.plugin.running.isolation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.internal.support.AtomicFiles;
import org.afscn.library.Scheduler;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;
import org.afscn.plugin.judging.suite.Javac;
import org.afscn.search.Algorithm;
import org.afscn.search.Budget;
import org.afscn.search.Settings;

/** Compiles and runs an algorithm called "mine". */
final class UserCode {
    private static final ProvidedDependencies NONE = new ProvidedDependencies(Map.of());

    private UserCode() {}

    /** Compiles it into a folder. Its search is the statements, on line 8 of Mine.java, and then one evaluation. */
    static Path compile(Path classes, String members, String statements) throws IOException {
        AtomicFiles.write(classes.resolve("META-INF/services/" + Algorithm.class.getName()), "my.Mine\n");
        Javac.compile(
                classes.resolveSibling("Mine.java"), """
                package my;
                import org.afscn.search.*;
                public class Mine implements Algorithm {
                    public String name() { return "mine"; }
                    public void search(Evaluator evaluator, Settings settings,
                            org.apache.commons.rng.UniformRandomProvider random, Budget budget) {
                        try {
                            %s
                        } catch (Exception e) { throw new IllegalStateException(e); }
                        evaluator.evaluate(Permutations.byFlexibility(evaluator.day()));
                    }
                    static void check(boolean holds, String what) { if (!holds) throw new AssertionError(what); }
                    %s
                }""".formatted(statements.replace('\n', ' '), members), classes);
        return classes;
    }

    /** Packs a folder into a jar whose packages are sealed. */
    static Path sealedJar(Path classes) throws IOException {
        Path manifest = classes.resolveSibling("manifest");
        Path jar = classes.resolveSibling(classes.getFileName() + ".jar");
        AtomicFiles.write(manifest, "Sealed: true\n");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cfm", jar.toString(), manifest.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    static ProjectCode open(Path... classpath) {
        return new ProjectCode(List.of(classpath), NONE);
    }

    static Schedule run(Algorithm algorithm) {
        return Scheduler.run(
                algorithm,
                Settings.DEFAULTS,
                DayGenerator.generate(Recipe.of(10, 1)),
                Objective.CONFLICTS,
                Budget.ofEvaluations(5),
                1);
    }
}
