package org.afscn.plugin.running.store;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A task and those that need its result. One worker, in one shard, does them in order. */
public record Job(List<Task<?>> tasks) {
    /** Groups tasks into jobs, the longest first, so that no core idles at the end. Equal tasks appear once. */
    public static List<Job> of(Stream<Task<?>> tasks) {
        Map<String, Map<String, Task<?>>> byFirst = new TreeMap<>();
        tasks.forEach(task -> {
            Task<?> first = task.prerequisite().orElse(task);
            Map<String, Task<?>> job = byFirst.computeIfAbsent(first.description(), key -> new LinkedHashMap<>());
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
