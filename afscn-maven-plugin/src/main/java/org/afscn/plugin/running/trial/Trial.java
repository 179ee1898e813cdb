package org.afscn.plugin.running.trial;

import java.util.List;
import org.afscn.InputException;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.store.Task;
import org.afscn.plugin.running.task.Instance;
import org.afscn.plugin.running.task.SearchTask;

/** One algorithm of a study, or one of its other labels, on one day and objective. */
public abstract class Trial {
    final NamedDay day;
    final Subject subject;

    Trial(NamedDay day, Subject subject) {
        this.day = day;
        this.subject = subject;
    }

    Trial(Instance instance, String label) {
        this(instance.named(), new Subject(instance.named().name(), instance.objective(), label));
    }

    public abstract List<? extends Task<?>> tasks();

    /** Returns what the finished tasks show, or throws {@link InputException} if a result is invalid. */
    abstract Observation measure(Results results);

    /** Returns what was found. A missing or invalid result gives an observation that has only a problem. */
    public final Observation observe(Results results) {
        long missing =
                tasks().stream().filter(task -> results.find(task).isEmpty()).count();
        if (missing > 0) {
            return failed(
                    missing + " of its " + tasks().size() + " runs are missing from the store. Run afscn:run first.");
        }
        try {
            return measure(results);
        } catch (InputException e) {
            return failed(String.valueOf(e.getMessage()));
        }
    }

    private Observation failed(String problem) {
        return new Observation(day, subject, List.of(), List.of(), "", problem);
    }

    final Observation observed(List<Run> runs, List<Measurement> measurements, String note) {
        return new Observation(day, subject, runs, measurements, note, "");
    }

    /** Returns a run's result, unless the algorithm broke a rule in it. */
    static SearchTask.Result valid(SearchTask task, Results results) {
        return valid(task, results.get(task));
    }

    private static SearchTask.Result valid(SearchTask task, SearchTask.Result result) {
        if (!result.violation().isEmpty()) {
            throw new InputException(result.violation() + " (run " + task.number() + ", seed " + task.seed() + ").");
        }
        return result;
    }

    static int[] permutationOf(SearchTask task, Results results) {
        int[] permutation = valid(task, results).permutation();
        if (permutation.length != task.instance().day().size()) {
            throw new InputException("This kind of study needs an algorithm that searches permutations.");
        }
        return permutation;
    }

    static List<Run> runsOf(List<SearchTask> tasks, Results results) {
        return tasks.stream().map(task -> runOf(task, results.get(task))).toList();
    }

    static Run runOf(SearchTask task, SearchTask.Result result) {
        valid(task, result);
        return new Run(task.number(), task.seed(), result.value(), result.progress(), result.micros(), result.served());
    }
}
