package org.afscn.plugin.running.trial;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.afscn.internal.landscape.CommonOrderings;
import org.afscn.plugin.declared.band.Rule;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.task.Instance;
import org.afscn.plugin.running.task.SearchTask;
import org.afscn.plugin.support.stats.Sample;

/** The orderings common to the final permutations of those runs that end at one value. */
final class OrderingsTrial extends Trial {
    /** So many runs must be expected at the published value for it to be a fault that none ends there. */
    private static final int FEWEST_EXPECTED = 12;

    private final int fullRuns;
    private final List<SearchTask> tasks;
    private final Map<String, BigDecimal> published;

    OrderingsTrial(Instance instance, Variant variant, int runs, Map<String, BigDecimal> published) {
        super(instance, variant.label());
        this.published = published;
        fullRuns = variant.runs();
        tasks = SearchTask.runs(instance, variant, runs);
    }

    @Override
    public List<SearchTask> tasks() {
        return tasks;
    }

    @Override
    Observation measure(Results results) {
        List<Run> runs = runsOf(tasks, results);
        Sample finals = Run.values(runs);
        double chosen = chosenValue(finals);
        List<List<Integer>> kept = tasks.stream()
                .filter(task -> results.get(task).value() == chosen)
                .map(task -> IntStream.of(permutationOf(task, results)).boxed().toList())
                .toList();
        CommonOrderings common = CommonOrderings.of(day.day(), kept);
        double nearest = Collections.min(
                finals.counts().keySet(), Comparator.comparingDouble(value -> Math.abs(value - chosen)));
        double expected = published.getOrDefault("solutions", BigDecimal.ZERO).doubleValue() * runs.size() / fullRuns;
        double solutions = (double) kept.size() * fullRuns / runs.size();
        return observed(
                runs,
                List.of(
                        new Measurement(
                                "value",
                                nearest,
                                finals,
                                expected < FEWEST_EXPECTED ? Rule.NONE : Rule.EXACT,
                                fullRuns),
                        new Measurement("solutions", solutions, finals, Rule.RUN_COUNT, fullRuns),
                        new Measurement("low-high-pairs", common.lowBeforeHigh(), finals, Rule.PAIR_COUNT, fullRuns),
                        new Measurement("other-pairs", common.other(), finals, Rule.PAIR_COUNT, fullRuns),
                        new Measurement("pairs-by-chance", common.byChance(), finals, Rule.NONE, fullRuns)),
                runs.size() == fullRuns
                        ? ""
                        : kept.size() + " of " + runs.size() + " runs end at this value; the solutions are scaled to "
                                + fullRuns + ". Fewer runs share more pairs.");
    }

    /** The published value says which runs to keep. Without one, it is the value at which most runs end. */
    private double chosenValue(Sample finals) {
        BigDecimal value = published.get("value");
        return value != null
                ? value.doubleValue()
                : Collections.max(finals.counts().entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }
}
