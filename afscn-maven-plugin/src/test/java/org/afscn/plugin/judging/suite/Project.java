package org.afscn.plugin.judging.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.afscn.internal.support.AtomicFiles;
import org.afscn.plugin.declared.days.DayLibrary;
import org.afscn.plugin.declared.days.PublicDay;
import org.afscn.plugin.declared.days.PublicFile;
import org.afscn.plugin.declared.days.SatNetWeeks;
import org.afscn.plugin.declared.study.Profile;
import org.afscn.plugin.running.isolation.ProjectCode;
import org.afscn.plugin.running.isolation.ProvidedDependencies;
import org.afscn.plugin.running.store.Shard;
import org.afscn.plugin.running.store.TaskFailure;
import org.afscn.plugin.support.console.RecordingConsole;
import org.afscn.search.Algorithm;

/** A user's project in a temporary folder, with a tiny day of its own whose optimum is 1 conflict. */
public final class Project {
    public static final String DAY = """
            request,antenna,start,end,duration
            a,dish,0,10,10
            b,dish,5,15,10
            c,dish,0,30,10
            """;

    public final RecordingConsole console = new RecordingConsole();
    public final Path root;
    List<PublicFile> satNetFiles = SatNetWeeks.FILES;
    Selection selection = new Selection(Profile.STANDARD, List.of(), List.of(), 1, false);

    public Project(Path root) throws IOException {
        this.root = root;
        write("days/tiny.csv", DAY);
    }

    public Project write(String path, String text) throws IOException {
        AtomicFiles.write(root.resolve("afscn").resolve(path), text);
        return this;
    }

    Project select(List<String> studies, List<String> days) {
        selection = new Selection(selection.profile(), studies, days, selection.seed(), selection.requireData());
        return this;
    }

    Path store() {
        return root.resolve("runs");
    }

    List<Path> records() throws IOException {
        try (Stream<Path> files = Files.walk(store())) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    public Suite suite() throws IOException {
        Path classes = root.resolve("classes");
        Workspace workspace = new Workspace(
                root.resolve("afscn"), classes, List.of(classes, root.resolve("library")), List.of(), store());
        return new Suite(
                workspace,
                selection,
                new ProjectCode(workspace.projectClasspath(), new ProvidedDependencies(Map.of())).algorithms(),
                new DayLibrary(List.of(root.resolve("data")), PublicDay.ALL, satNetFiles, console),
                console);
    }

    int run() throws IOException, TaskFailure {
        return suite().run(Shard.ALL, 2);
    }

    public Findings verify() throws IOException, TaskFailure {
        run();
        return suite().findings();
    }

    /** Compiles an algorithm called "mine" whose search is these statements. */
    Project algorithm(String body) throws IOException {
        Path classes = root.resolve("classes");
        AtomicFiles.write(classes.resolve("META-INF/services/" + Algorithm.class.getName()), "Mine\n");
        Javac.compile(root.resolve("Mine.java"), """
                import org.afscn.search.*;
                public class Mine implements Algorithm {
                    public String name() { return "mine"; }
                    public void search(Evaluator evaluator, Settings settings,
                            org.apache.commons.rng.UniformRandomProvider random, Budget budget) { %s }
                }""".formatted(body), classes);
        return this;
    }
}
