package org.afscn.plugin.judging.behaviour;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.afscn.InputException;
import org.afscn.model.Day;
import org.afscn.plugin.declared.days.DayLibrary;
import org.afscn.plugin.declared.reference.Curve;
import org.afscn.plugin.declared.study.Probe;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.task.Improvements;
import org.afscn.plugin.running.task.Instance;
import org.afscn.plugin.running.task.SearchTask;
import org.afscn.plugin.support.stats.Sample;
import org.afscn.problem.Schedule;
import org.apache.commons.codec.digest.DigestUtils;

/** The runs of a probe on one day and objective. Their seeds are part of the record's format, whatever the build's. */
record ProbeRuns(Variant variant, Instance instance) {
    private static final long MASTER_SEED = 2006;
    private static final int FINGERPRINTED_RUNS = 2;
    private static final int HASH_DIGITS = 12;

    static List<ProbeRuns> of(Probe probe, DayLibrary days) {
        return probe.days().stream()
                .flatMap(day -> probe.objectives().stream()
                        .map(objective ->
                                new ProbeRuns(probe.variant(), new Instance(days.get(day), objective, MASTER_SEED))))
                .toList();
    }

    static int fingerprinted(Variant variant) {
        return Math.min(FINGERPRINTED_RUNS, variant.runs());
    }

    Subject subject() {
        return new Subject(instance.named().name(), instance.objective(), variant.label());
    }

    List<SearchTask> first(int runs) {
        return SearchTask.runs(instance, variant, runs);
    }

    String setup() {
        return hash(variant.description() + " runs=" + variant.runs() + " " + instance.checksum());
    }

    /** Hashes whole numbers only, so it is the same on every machine. */
    String fingerprint(Results results) {
        return hash(progress(fingerprinted(variant), results).stream()
                .map(run -> Arrays.toString(run.evaluations()) + Arrays.toString(run.values()))
                .collect(joining()));
    }

    /** Sums up all runs. The curve starts once every run has a schedule. */
    Curve record(Results results) {
        List<Improvements> runs = progress(variant.runs(), results);
        List<Curve.Point> points = checkpoints(variant.evaluations())
                .filter(evaluations -> evaluations == variant.evaluations()
                        || runs.stream().allMatch(run -> run.after(evaluations).isPresent()))
                .mapToObj(evaluations -> point(runs, evaluations))
                .toList();
        return new Curve(subject(), variant.runs(), setup(), fingerprint(results), points);
    }

    /** Compares the first runs with each point of a recorded curve. */
    List<Displacement> shifts(Curve recorded, int count, Results results) {
        List<Improvements> runs = progress(count, results);
        return recorded.points().stream()
                .map(was -> new Displacement(subject(), was, recorded.runs(), point(runs, was.evaluations()), count))
                .toList();
    }

    /** Returns 1, 3, 10, 30 and so on while a run improves fast, and then the end of each quarter of the budget. */
    static IntStream checkpoints(int budget) {
        IntStream early = IntStream.iterate(1, at -> at < budget / 4, at -> at % 3 == 0 ? at / 3 * 10 : at * 3);
        IntStream quarters = IntStream.rangeClosed(1, 4).map(quarter -> (int) ((long) budget * quarter / 4));
        return IntStream.concat(early, quarters).filter(at -> at > 0).distinct();
    }

    private Curve.Point point(List<Improvements> runs, int evaluations) {
        Sample sample = Sample.of(runs.stream()
                .mapToDouble(run -> {
                    OptionalDouble best =
                            evaluations < variant.evaluations() ? run.after(evaluations) : run.after(Integer.MAX_VALUE);
                    return best.isPresent() ? best.getAsDouble() : withoutSchedule();
                })
                .toArray());
        return new Curve.Point(evaluations, sample.mean(), sample.sd());
    }

    /** A run that has no schedule yet counts as if every request lost out, wholly. */
    private double withoutSchedule() {
        Day day = instance.day();
        return !instance.objective().doubleBooks()
                ? instance.objective()
                        .value(Schedule.of(instance.named().problem(), List.of()))
                        .doubleValue()
                : day.requests().stream()
                        .flatMap(request -> request.alternatives().stream().limit(1))
                        .mapToDouble(alternative -> alternative.duration())
                        .sum();
    }

    /** Throws {@link InputException} if the algorithm broke a rule in one of the runs. */
    private List<Improvements> progress(int count, Results results) {
        return first(count).stream()
                .map(task -> {
                    SearchTask.Result result = results.get(task);
                    if (!result.violation().isEmpty()) {
                        throw new InputException(result.violation() + " (" + subject() + ", run " + task.number()
                                + ", seed " + task.seed() + ").");
                    }
                    return result.progress();
                })
                .toList();
    }

    private static String hash(String text) {
        return DigestUtils.sha256Hex(text).substring(0, HASH_DIGITS);
    }
}
