package org.afscn.plugin.running.trial;

import java.util.List;
import java.util.Optional;
import org.afscn.InputException;
import org.afscn.internal.paper.landscape.PlateauWalks.Plateau;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.task.Instance;
import org.afscn.plugin.running.task.PlateauTask;
import org.afscn.plugin.support.stats.Sample;

/** The lengths of the walks in the first or the last quarter of one RLS run. */
public final class PlateauTrial extends Trial {
    private final PlateauTask task;

    PlateauTrial(Instance instance, String label, Variant rls, int walks) {
        super(instance, label);
        task = new PlateauTask(instance, rls.evaluations(), walks);
    }

    @Override
    public List<PlateauTask> tasks() {
        return List.of(task);
    }

    /** Returns the whole curve. Two trials share it, and only the early one gives it. */
    public Optional<PlateauCurve> curve(Results results) {
        return results.find(task)
                .filter(result -> subject.algorithm().equals(Study.EARLY))
                .map(result -> new PlateauCurve(
                        day,
                        task.instance().objective(),
                        task.seed(),
                        task.mostSteps(),
                        result.plateaus(),
                        task.instance()::valueOf));
    }

    @Override
    Observation measure(Results results) {
        List<Plateau> all = results.get(task).plateaus();
        if (all.isEmpty()) {
            throw new InputException("The day or the budget is too small to measure plateaus.");
        }
        int quarter = Math.max(1, all.size() / 4);
        List<Plateau> part = subject.algorithm().equals(Study.EARLY)
                ? all.subList(0, quarter)
                : all.subList(all.size() - quarter, all.size());
        Sample steps = Sample.of(part.stream()
                .flatMap(plateau -> plateau.steps().stream())
                .mapToDouble(count -> count)
                .toArray());
        return observed(List.of(), List.of(Measurement.mean("mean", steps, steps.size())), "");
    }
}
