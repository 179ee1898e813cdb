package org.afscn.plugin.running.trial;

import java.util.List;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.task.Improvements;
import org.afscn.plugin.running.task.Instance;
import org.afscn.plugin.running.task.SearchTask;

/** The number of different values that a run meets. Its variant takes every sample, over the whole budget. */
final class ValuesTrial extends Trial {
    private final int fullRuns;
    private final List<SearchTask> tasks;

    ValuesTrial(Instance instance, Variant variant, int runs) {
        super(instance, variant.label());
        fullRuns = variant.runs();
        tasks = SearchTask.runs(instance, variant, runs);
    }

    @Override
    public List<SearchTask> tasks() {
        return tasks;
    }

    @Override
    Observation measure(Results results) {
        List<Run> runs = tasks.stream()
                .map(task -> {
                    SearchTask.Result result = valid(task, results);
                    return new Run(
                            task.number(), task.seed(), result.samples().size(), Improvements.NONE, result.micros());
                })
                .toList();
        return observed(runs, List.of(Measurement.mean("distinct-values", Run.values(runs), fullRuns)), "");
    }
}
