package org.afscn.plugin.running.trial;

import java.util.List;
import java.util.Optional;
import org.afscn.plugin.declared.band.Rule;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.task.CertifiedBound;
import org.afscn.plugin.running.task.Improvements;
import org.afscn.plugin.running.task.Instance;
import org.afscn.plugin.running.task.ProofTask;
import org.jspecify.annotations.Nullable;

/** The best value and the bound of one day and objective. Every study has these, and they share one task. */
public final class ProofTrial extends Trial {
    private final ProofTask task;
    final CertifiedBound bound;
    private @Nullable Best checked;

    ProofTrial(Instance instance, int evaluations) {
        super(instance, Study.BEST_KNOWN);
        task = new ProofTask(instance, evaluations);
        bound = new CertifiedBound(task);
    }

    public NamedDay day() {
        return day;
    }

    Instance instance() {
        return task.instance();
    }

    @Override
    public List<ProofTask> tasks() {
        return List.of(task);
    }

    /** Returns the checked result, unless it is missing or invalid. */
    public Optional<Best> best(Results results) {
        return observe(results).problem().isEmpty() ? Optional.of(check(results)) : Optional.empty();
    }

    Best check(Results results) {
        if (checked == null) {
            checked = Best.of(task, results);
        }
        return checked;
    }

    @Override
    Observation measure(Results results) {
        Best best = check(results);
        double value = best.value();
        return observed(
                List.of(new Run(1, best.seed(), value, Improvements.NONE, best.micros())),
                List.of(
                        Measurement.single("min", value, Rule.BEST_KNOWN),
                        Measurement.single("bound", best.lowerBound(), Rule.EXACT)),
                "");
    }
}
