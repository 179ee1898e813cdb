package org.afscn.plugin.running.store;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A task and those that need its result. One worker, in one shard, does them in order. */
public record Job(List<Task<?>> tasks) {
    /**
     * Groups tasks into jobs, the longest first, so that no core idles at the end. Equal tasks appear once, and
     * one whose substitute is among them does not appear.
     */
    public static List<Job> of(Stream<Task<?>> tasks) {
        List<Task<?>> all = tasks.toList();
        Set<String> wanted = all.stream().map(Task::description).collect(Collectors.toSet());
        Map<String, Map<String, Task<?>>> byFirst = new TreeMap<>();
        all.stream()
                .filter(task -> task.substitute()
                        .map(Task::description)
                        .filter(wanted::contains)
                        .isEmpty())
                .forEach(task -> {
                    Task<?> first = task.prerequisite().orElse(task);
                    Map<String, Task<?>> job =
                            byFirst.computeIfAbsent(first.description(), key -> new LinkedHashMap<>());
                    job.putIfAbsent(first.description(), first);
                    job.putIfAbsent(task.description(), task);
                });
        return byFirst.values().stream()
                .map(job -> new Job(List.copyOf(job.values())))
                .sorted(Comparator.comparingLong(Job::cost).reversed())
                .toList();
    }

    long cost() {
        return tasks.stream().mapToLong(Task::cost).sum();
    }
}
