package org.afscn.plugin.judging.behaviour;

import java.util.List;
import org.afscn.InputException;
import org.afscn.plugin.declared.reference.Curves;
import org.afscn.plugin.declared.study.Probe;
import org.afscn.plugin.judging.behaviour.Behaviour.Outcome;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.task.SearchTask;

/**
 * One probe against its record, as far as the finished runs allow. It depends on nothing but those runs, so the goal
 * that computes them and the goal that judges them take the same steps.
 *
 * @param wanted the runs that the next step needs, or none if the behaviour is final
 */
record Assessment(Behaviour behaviour, List<SearchTask> wanted) {
    static Assessment of(Probe probe, List<ProbeRuns> cases, Curves curves, Results results) {
        List<ProbeRuns> recorded = recorded(cases, curves);
        for (ProbeRuns one : recorded) {
            if (!curves.get(one.subject()).setup().equals(one.setup())) {
                return done(
                        probe,
                        Outcome.NOT_COMPARABLE,
                        "its settings, or the day " + one.subject().day() + ", are not those of its record."
                                + " If you changed them on purpose, run afscn:accept.");
            }
        }
        try {
            Assessment assessment = recognise(probe, recorded, curves, results);
            return recorded.size() < cases.size() && assessment.behaviour.outcome() == Outcome.UNCHANGED
                    ? done(probe, Outcome.NOT_RECORDED, unrecorded(cases, recorded))
                    : assessment;
        } catch (InputException e) {
            return done(probe, Outcome.NOT_COMPARABLE, String.valueOf(e.getMessage()));
        }
    }

    static List<ProbeRuns> recorded(List<ProbeRuns> cases, Curves curves) {
        return cases.stream()
                .filter(one -> curves.find(one.subject()).isPresent())
                .toList();
    }

    private static String unrecorded(List<ProbeRuns> cases, List<ProbeRuns> recorded) {
        List<String> places = cases.stream()
                .filter(one -> !recorded.contains(one))
                .map(one -> one.subject().day() + " " + one.subject().objectiveName())
                .toList();
        return "it has no record on " + String.join(", ", places) + ", so a change there would go unnoticed.";
    }

    private static Assessment recognise(Probe probe, List<ProbeRuns> cases, Curves curves, Results results) {
        List<SearchTask> first = tasks(cases, ProbeRuns.fingerprinted(probe.variant()));
        if (!finished(first, results)) {
            return waiting(probe, first);
        }
        List<ProbeRuns> differing = cases.stream()
                .filter(one -> !one.fingerprint(results)
                        .equals(curves.get(one.subject()).fingerprint()))
                .toList();
        return differing.isEmpty()
                ? done(probe, Outcome.UNCHANGED, first.size() + " runs repeat the record exactly.")
                : test(probe, differing, curves, results);
    }

    private static Assessment test(Probe probe, List<ProbeRuns> cases, Curves curves, Results results) {
        SequentialTest test = new SequentialTest(probe.variant().runs(), probe.twoSided());
        for (int runs : test.looks()) {
            List<SearchTask> tasks = tasks(cases, runs);
            if (!finished(tasks, results)) {
                return waiting(probe, tasks);
            }
            List<Displacement> shifts = cases.stream()
                    .flatMap(one -> one.shifts(curves.get(one.subject()), runs, results).stream())
                    .toList();
            SequentialTest.Decision decision = test.decide(shifts);
            if (decision.outcome() != Outcome.UNDECIDED || runs == test.mostRuns()) {
                return new Assessment(Behaviour.of(probe, shifts, decision), List.of());
            }
        }
        throw new IllegalStateException("The last look takes all runs");
    }

    static List<SearchTask> tasks(List<ProbeRuns> cases, int runs) {
        return cases.stream().flatMap(one -> one.first(runs).stream()).toList();
    }

    private static boolean finished(List<SearchTask> tasks, Results results) {
        return tasks.stream().allMatch(task -> results.find(task).isPresent());
    }

    private static Assessment waiting(Probe probe, List<SearchTask> tasks) {
        String message = "runs that the comparison with its record needs are missing from the store."
                + " Run afscn:run first, without afscn.shard.";
        return new Assessment(Behaviour.without(probe, Outcome.NOT_COMPARABLE, message), tasks);
    }

    private static Assessment done(Probe probe, Outcome outcome, String message) {
        return new Assessment(Behaviour.without(probe, outcome, message), List.of());
    }
}
