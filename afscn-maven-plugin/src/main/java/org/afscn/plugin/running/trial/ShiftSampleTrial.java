package org.afscn.plugin.running.trial;

import java.util.List;
import java.util.stream.Stream;
import org.afscn.internal.paper.landscape.ShiftCensus;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.store.Task;
import org.afscn.plugin.running.task.Improvements;
import org.afscn.plugin.running.task.Instance;
import org.afscn.plugin.running.task.SearchTask;
import org.afscn.plugin.running.task.ShiftSampleTask;
import org.afscn.plugin.support.stats.Sample;

/** The share of equal neighbours that a study of runs estimates: of random permutations, or of an algorithm's last. */
final class ShiftSampleTrial extends Trial {
    private final int fullRuns;
    private final List<ShiftSampleTask> samples;

    ShiftSampleTrial(Instance instance, String label, Variant variant, int runs) {
        super(instance, label);
        fullRuns = variant.runs();
        samples = SearchTask.runs(instance, variant, runs).stream()
                .map(run -> new ShiftSampleTask(
                        instance, variant.builder(), run.number(), label.equals(Study.FINAL_NEIGHBOURS) ? run : null))
                .toList();
    }

    @Override
    public List<Task<?>> tasks() {
        return samples.stream()
                .flatMap(sample -> Stream.concat(sample.prerequisite().stream(), Stream.<Task<?>>of(sample)))
                .toList();
    }

    @Override
    Observation measure(Results results) {
        samples.stream()
                .flatMap(sample -> Stream.ofNullable(sample.search()))
                .forEach(run -> permutationOf(run, results));
        List<Run> runs = samples.stream()
                .map(sample -> new Run(
                        sample.number(),
                        sample.seed(),
                        NeighboursTrial.percent(results.get(sample), ShiftCensus::equalValued),
                        Improvements.NONE,
                        0))
                .toList();
        return observed(
                runs,
                List.of(
                        Measurement.mean("equal-percent", Run.values(runs), fullRuns),
                        Measurement.mean(
                                "identical-percent",
                                Sample.of(samples.stream()
                                        .mapToDouble(sample ->
                                                NeighboursTrial.percent(results.get(sample), ShiftCensus::identical))
                                        .toArray()),
                                fullRuns)),
                "Each share is of " + ShiftSampleTask.SHIFTS + " random shifts.");
    }
}
