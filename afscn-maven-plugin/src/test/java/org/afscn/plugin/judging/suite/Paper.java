package org.afscn.plugin.judging.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.afscn.internal.support.Names;
import org.afscn.plugin.declared.days.DayLibrary;
import org.afscn.plugin.declared.source.Declarations;
import org.afscn.plugin.declared.study.AlgorithmLibrary;
import org.afscn.plugin.declared.study.Probe;
import org.afscn.plugin.declared.study.Profile;
import org.afscn.plugin.judging.behaviour.Behaviour;
import org.afscn.plugin.judging.behaviour.BehaviourGate;
import org.afscn.plugin.running.isolation.Supervisor;
import org.afscn.plugin.running.store.Fingerprints;
import org.afscn.plugin.running.store.RunStore;
import org.afscn.plugin.running.store.Runner;
import org.afscn.plugin.running.store.Shard;
import org.afscn.plugin.running.store.TaskFailure;
import org.afscn.plugin.running.task.SearchTask;
import org.afscn.plugin.support.console.RecordingConsole;

/** The paper's declarations in this checkout, on the real days if they lie beside it. */
public final class Paper {
    static final Path DECLARATIONS = Path.of("../reproduction/src/main/resources/afscn");

    private Paper() {}

    static DayLibrary days() {
        return new DayLibrary(
                List.of(Path.of("../reproduction/data"), Path.of("../../shared/afit")), new RecordingConsole());
    }

    /** Runs part of a profile and returns its violations, leaving out the recorded behaviour. Its types are the JDK's, so other loaders can call it. */
    public static List<String> violations(Path store, String profile, String studies, String days)
            throws IOException, TaskFailure {
        Selection selection = new Selection(
                Names.choose("profile", profile, List.of(Profile.values())),
                Selection.filter("studies", studies),
                Selection.filter("days", days),
                2006,
                false);
        // As a dependency, the paper brings all but its record of behaviour.
        Workspace workspace =
                new Workspace(store.resolve("none"), store, List.of(), List.of(DECLARATIONS.getParent()), store);
        Suite suite = new Suite(workspace, selection, AlgorithmLibrary.builtIn(), days(), new RecordingConsole());
        suite.run(Shard.ALL, Runtime.getRuntime().availableProcessors());
        return suite.findings().violations();
    }

    static Catalog catalog(Path built) throws IOException {
        return new Catalog(Declarations.find(DECLARATIONS, built, List.of()), AlgorithmLibrary.builtIn(), days());
    }

    /** Holds one probe to its record, and returns the outcome and the message. Other loaders can call it too. */
    public static String behaviour(Path folder, String label) throws IOException, TaskFailure {
        Catalog catalog = catalog(folder);
        RecordingConsole console = new RecordingConsole();
        RunStore store = new RunStore(folder, new Fingerprints(SearchTask.class, List.of()), console);
        List<Probe> probes = catalog.probes().stream()
                .filter(probe -> probe.label().equals(label))
                .toList();
        BehaviourGate gate = new BehaviourGate(probes, catalog.curves(), days(), store);
        gate.settle(
                new Runner(store, Runtime.getRuntime().availableProcessors(), Supervisor.of(null, console), console),
                console);
        Behaviour behaviour = gate.judge().get(0);
        return behaviour.outcome() + ": " + behaviour.message();
    }
}
