package org.afscn.plugin.judging.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.afscn.internal.run.Algorithms;
import org.afscn.internal.support.Names;
import org.afscn.plugin.declared.days.DayLibrary;
import org.afscn.plugin.declared.study.Profile;
import org.afscn.plugin.running.store.Shard;
import org.afscn.plugin.running.store.TaskFailure;
import org.afscn.plugin.support.console.RecordingConsole;

/** The paper's declarations in this checkout, on the real days if they lie beside it. */
public final class Paper {
    static final Path DECLARATIONS = Path.of("../reproduction/src/main/resources/afscn");

    private Paper() {}

    static DayLibrary days() {
        return new DayLibrary(
                List.of(Path.of("../reproduction/data"), Path.of("../../shared/afit")), new RecordingConsole());
    }

    /** Runs part of a profile and returns its violations. Its types are the JDK's, so other loaders can call it. */
    public static List<String> violations(Path store, String profile, String studies, String days)
            throws IOException, TaskFailure {
        Selection selection = new Selection(
                Names.choose("profile", profile, List.of(Profile.values())),
                Selection.filter("studies", studies),
                Selection.filter("days", days),
                2006,
                false);
        Workspace workspace = new Workspace(DECLARATIONS, store, List.of(), List.of(), store);
        Suite suite = new Suite(workspace, selection, Algorithms.builtIn(), days(), new RecordingConsole());
        suite.run(Shard.ALL, Runtime.getRuntime().availableProcessors());
        return suite.findings().violations();
    }
}
