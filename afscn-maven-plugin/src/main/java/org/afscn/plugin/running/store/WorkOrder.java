package org.afscn.plugin.running.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The order in which jobs start. A cost is only a rough guess, and says nothing of when a run will stop early. So every
 * stretch of the order is a fair sample of the whole, whose pace tells how long the rest will take.
 */
final class WorkOrder {
    /** With fewer jobs for each worker than this, it matters more that none idles at the end. */
    private static final int FEWEST_TO_SAMPLE = 10;

    /** Its multiples spread more evenly around a circle than those of any other number. */
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    private WorkOrder() {}

    /** Takes jobs as {@link Job#of} orders them, which puts like beside like. Those that cannot wait come first. */
    static List<Job> of(List<Job> longestFirst, int workers) {
        long fewest = (long) FEWEST_TO_SAMPLE * workers;
        if (longestFirst.size() < fewest) {
            return longestFirst;
        }
        double total = longestFirst.stream().mapToDouble(Job::cost).sum();
        List<Job> order = new ArrayList<>();
        List<Job> rest = new ArrayList<>();
        for (Job job : longestFirst) {
            boolean first = job.tasks().get(0).startsFirst() || (double) job.cost() > total / fewest;
            (first ? order : rest).add(job);
        }
        IntStream.range(0, rest.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> index * GOLDEN_RATIO % 1))
                .forEachOrdered(index -> order.add(rest.get(index)));
        return order;
    }
}
