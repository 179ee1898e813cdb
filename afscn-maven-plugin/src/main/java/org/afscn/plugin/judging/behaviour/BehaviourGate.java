package org.afscn.plugin.judging.behaviour;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.afscn.plugin.declared.days.DayLibrary;
import org.afscn.plugin.declared.reference.Curves;
import org.afscn.plugin.declared.study.Probe;
import org.afscn.plugin.running.store.Job;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.store.Runner;
import org.afscn.plugin.running.store.Task;
import org.afscn.plugin.running.store.TaskFailure;
import org.afscn.plugin.support.console.Console;

/** Holds probes to their records. A project that has recorded nothing is held to nothing. */
public record BehaviourGate(List<Probe> probes, Curves curves, DayLibrary days, Results results) {
    /** Returns the runs that recognise unchanged behaviour. They are known beforehand, so shards can share them. */
    public Stream<Task<?>> firstTasks() {
        return held().flatMap(probe -> Assessment.tasks(
                Assessment.recorded(ProbeRuns.of(probe, days), curves), ProbeRuns.fingerprinted(probe.variant()))
                .stream());
    }

    /** Computes further runs, look by look, until every probe is decided. Returns their number. */
    public int settle(Runner runner, Console console) throws IOException, TaskFailure {
        int computed = 0;
        List<Probe> open = held().toList();
        while (true) {
            List<Probe> undecided = new ArrayList<>();
            List<Task<?>> wanted = new ArrayList<>();
            for (Probe probe : open) {
                if (wanted.addAll(assess(probe).wanted())) {
                    undecided.add(probe);
                }
            }
            if (undecided.isEmpty()) {
                return computed;
            }
            open = undecided;
            console.info("Runs differ from the recorded behaviour, and more are needed to judge "
                    + String.join(", ", open.stream().map(Probe::label).toList()));
            computed += runner.run(Job.of(wanted.stream()));
        }
    }

    /** Judges what the store holds. It computes no run. */
    public List<Behaviour> judge() {
        return held().map(probe -> assess(probe).behaviour()).toList();
    }

    Assessment assess(Probe probe) {
        return Assessment.of(probe, ProbeRuns.of(probe, days), curves, results);
    }

    private Stream<Probe> held() {
        return curves.all().isEmpty() ? Stream.empty() : probes.stream();
    }
}
