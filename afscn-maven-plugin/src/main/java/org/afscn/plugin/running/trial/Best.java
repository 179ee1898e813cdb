package org.afscn.plugin.running.trial;

import org.afscn.InputException;
import org.afscn.library.Result;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.task.ProofTask;
import org.afscn.problem.Objective;

/** Our solver's result for a day and objective, which the validator and the checker have just judged. */
public record Best(NamedDay day, Result result, long seed, long micros) {
    /** Checks a stored result, or throws {@link InputException}. */
    static Best of(ProofTask task, Results results) {
        ProofTask.Stored stored = results.get(task);
        return new Best(task.instance().named(), task.judge(stored), task.seed(), stored.micros());
    }

    public Objective objective() {
        return result.objective();
    }

    public double value() {
        return result.value().doubleValue();
    }

    public double lowerBound() {
        return result.lowerBound().doubleValue();
    }

    public boolean optimal() {
        return result.optimal();
    }
}
