package org.afscn.internal.paper.builder;

import java.util.stream.IntStream;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Schedule;

/** The split heuristic: the greedy builder, after moving all low-altitude requests to the front. */
final class SplitBuilder implements ScheduleBuilder {
    private final GreedyBuilder greedy;
    private final int[] isHigh;
    private final int lowCount;
    private final int[] split;

    SplitBuilder(Day day, GreedyBuilder greedy) {
        this.greedy = greedy;
        isHigh = day.requests().stream()
                .mapToInt(request -> request.altitude() == Altitude.HIGH ? 1 : 0)
                .toArray();
        lowCount = day.size() - IntStream.of(isHigh).sum();
        split = new int[day.size()];
    }

    @Override
    public int build(int[] permutation, int limit) {
        return greedy.build(split(permutation), limit);
    }

    @Override
    public int value(int[] permutation, int limit) {
        return greedy.value(split(permutation), limit);
    }

    private int[] split(int[] permutation) {
        int nextLow = 0;
        int nextHigh = lowCount;
        for (int request : permutation) {
            // Arithmetic, because a branch on the altitude would be mispredicted half the time.
            int high = isHigh[request];
            split[nextLow + high * (nextHigh - nextLow)] = request;
            nextHigh += high;
            nextLow += 1 - high;
        }
        return split;
    }

    @Override
    public Schedule schedule() {
        return greedy.schedule();
    }

    @Override
    public int[] costs() {
        return greedy.costs();
    }

    @Override
    public Object placements() {
        return greedy.placements();
    }
}
