package org.afscn.plugin.running.trial;

import java.util.List;
import org.afscn.plugin.declared.band.Rule;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.task.Instance;
import org.afscn.plugin.running.task.SearchTask;
import org.afscn.plugin.support.stats.Sample;

/** The minimum, mean and standard deviation of an algorithm's runs. */
final class RunsTrial extends Trial {
    private final Variant variant;
    private final List<SearchTask> tasks;

    RunsTrial(Instance instance, Variant variant, int runs) {
        super(instance, variant.label());
        this.variant = variant;
        tasks = SearchTask.runs(instance, variant, runs);
    }

    @Override
    public List<SearchTask> tasks() {
        return tasks;
    }

    @Override
    Observation measure(Results results) {
        List<Run> runs = runsOf(tasks, results);
        Sample sample = variant.everySample()
                ? Sample.pooling(
                        tasks.stream().map(task -> results.get(task).samples()).toList())
                : Run.values(runs);
        long fullSize = variant.sampleSize();
        if (fullSize == 1) {
            return observed(runs, List.of(Measurement.single("min", sample.min(), Rule.EXACT)), "");
        }
        return observed(
                runs,
                List.of(
                        new Measurement("min", sample.min(), sample, Rule.MIN, fullSize),
                        Measurement.mean("mean", sample, fullSize),
                        new Measurement("sd", sample.sd(), sample, Rule.SD, fullSize)),
                variant.everySample()
                        ? "The statistics are over all " + sample.size() + " evaluations of these runs."
                        : "");
    }
}
