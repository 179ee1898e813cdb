package org.afscn.plugin.running.trial;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.afscn.internal.paper.landscape.ShiftCensus;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.store.Task;
import org.afscn.plugin.running.task.Improvements;
import org.afscn.plugin.running.task.Instance;
import org.afscn.plugin.running.task.NeighbourTask;
import org.afscn.plugin.running.task.SearchTask;
import org.afscn.plugin.support.stats.Sample;

/** The equal neighbours of random permutations, or of those at which an algorithm ends. */
final class NeighboursTrial extends Trial {
    private final int fullRuns;
    private final List<NeighbourTask> censuses;
    private final ProofTrial proof;

    NeighboursTrial(Instance instance, String label, Variant variant, int runs, ProofTrial proof) {
        super(instance, label);
        this.proof = proof;
        fullRuns = variant.runs();
        censuses = SearchTask.runs(instance, variant, runs).stream()
                .map(search ->
                        new NeighbourTask(instance, search.number(), label.equals(Study.OPTIMAL) ? search : null))
                .toList();
    }

    @Override
    public List<Task<?>> tasks() {
        Stream<Task<?>> all =
                censuses.stream().flatMap(census -> Stream.concat(census.prerequisite().stream(), Stream.of(census)));
        return Stream.concat(all, proof.tasks().stream()).toList();
    }

    @Override
    Observation measure(Results results) {
        List<NeighbourTask> optimal =
                censuses.stream().filter(census -> isWanted(census, results)).toList();
        List<NeighbourTask> used = optimal.size() < 2 ? censuses : optimal;
        List<ShiftCensus> counts = used.stream().map(results::get).toList();
        List<Run> runs = used.stream()
                .map(census -> new Run(
                        census.number(),
                        census.seed(),
                        percent(results.get(census), ShiftCensus::equalValued),
                        Improvements.NONE,
                        0))
                .toList();
        return observed(
                runs,
                List.of(
                        mean("equal-neighbours", counts, one -> (double) one.equalValued()),
                        mean("equal-percent", counts, one -> percent(one, ShiftCensus::equalValued)),
                        mean("identical-percent", counts, one -> percent(one, ShiftCensus::identical))),
                optimal.size() == censuses.size()
                        ? ""
                        : optimal.size() + " of " + censuses.size() + " runs reached the best known value"
                                + (optimal.size() < 2
                                        ? ", so the final permutations of all are used."
                                        : "; only those are used."));
    }

    private boolean isWanted(NeighbourTask census, Results results) {
        SearchTask search = census.search();
        if (search == null) {
            return true;
        }
        permutationOf(search, results);
        return results.get(search).value() <= proof.check(results).value();
    }

    private Measurement mean(String statistic, List<ShiftCensus> counts, ToDoubleFunction<ShiftCensus> value) {
        return Measurement.mean(
                statistic, Sample.of(counts.stream().mapToDouble(value).toArray()), fullRuns);
    }

    static double percent(ShiftCensus counts, ToLongFunction<ShiftCensus> part) {
        return 100.0 * part.applyAsLong(counts) / Math.max(1, counts.total());
    }
}
