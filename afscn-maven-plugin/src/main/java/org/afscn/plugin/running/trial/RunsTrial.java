package org.afscn.plugin.running.trial;

import java.util.List;
import java.util.stream.IntStream;
import org.afscn.plugin.declared.band.Rule;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.store.Task;
import org.afscn.plugin.running.task.CertifiedBound;
import org.afscn.plugin.running.task.Instance;
import org.afscn.plugin.running.task.SearchTask;
import org.afscn.plugin.running.task.StoppingTask;
import org.afscn.plugin.support.stats.Sample;
import org.jspecify.annotations.Nullable;

/** The minimum, mean and standard deviation of an algorithm's runs. */
final class RunsTrial extends Trial {
    private final Variant variant;
    private final List<SearchTask> searches;
    private final List<Task<SearchTask.Result>> tasks;

    /** Takes the bound at which runs may stop, or null if they must use their whole budget. */
    RunsTrial(Instance instance, Variant variant, int runs, @Nullable CertifiedBound bound) {
        super(instance, variant.label());
        this.variant = variant;
        searches = SearchTask.runs(instance, variant, runs);
        tasks = searches.stream()
                .map(search -> bound == null ? search : StoppingTask.wherePossible(search, bound))
                .toList();
    }

    @Override
    public List<Task<SearchTask.Result>> tasks() {
        return tasks;
    }

    @Override
    Observation measure(Results results) {
        List<Run> runs = IntStream.range(0, tasks.size())
                .mapToObj(i -> runOf(searches.get(i), results.get(tasks.get(i))))
                .toList();
        Sample sample = variant.everySample()
                ? Sample.pooling(
                        tasks.stream().map(task -> results.get(task).samples()).toList(),
                        searches.get(0).instance()::valueOf)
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
