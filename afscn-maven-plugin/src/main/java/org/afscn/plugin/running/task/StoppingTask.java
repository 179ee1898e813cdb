package org.afscn.plugin.running.task;

import java.util.Optional;
import org.afscn.plugin.declared.study.AlgorithmLibrary;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.store.Task;

/**
 * A run that stops once it holds a certified optimum. Its value and its progress are those of the whole run; its
 * permutation and its time are not.
 */
public record StoppingTask(SearchTask whole, CertifiedBound bound) implements Task<SearchTask.Result> {
    /**
     * Returns the least work that gives a run's value and progress. These runs stay whole:
     *
     * <ul>
     *   <li>one whose every sample counts;
     *   <li>one of a user's algorithm, which may break a rule at any time;
     *   <li>the first of each series, which is free to go below a wrong bound and so expose it;
     *   <li>one on a day beyond the paper's model, where a bound is rarely met and is dear to wait for.
     * </ul>
     */
    public static Task<SearchTask.Result> wherePossible(SearchTask run, CertifiedBound bound) {
        boolean builtIn = AlgorithmLibrary.isBuiltIn(run.variant().algorithm());
        return builtIn && !run.variant().everySample() && run.number() > 1 && bound.applies()
                ? new StoppingTask(run, bound)
                : run;
    }

    @Override
    public String description() {
        return whole.description() + ", until optimal";
    }

    @Override
    public Class<?> code() {
        return whole.code();
    }

    @Override
    public Class<SearchTask.Result> resultType() {
        return whole.resultType();
    }

    @Override
    public long cost() {
        return whole.cost();
    }

    @Override
    public Optional<Task<SearchTask.Result>> substitute() {
        return Optional.of(whole);
    }

    @Override
    public SearchTask.Result compute(Results results) {
        return whole.runUntil(bound.value(results));
    }
}
