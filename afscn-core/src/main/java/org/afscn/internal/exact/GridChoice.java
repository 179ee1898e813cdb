package org.afscn.internal.exact;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.afscn.internal.support.InputException;

/** Chooses the step of a {@link TimeGrid}. A finer one loses less, but the search and the bound slow down with it. */
public final class GridChoice {
    private static final List<Integer> STEPS = List.of(1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60);
    private static final int COARSEST = 60;

    /** Sizes, in antenna-steps plus possible starts, at which the solver still closes the gap within seconds. */
    private static final long EASY_SIZE = 400_000;

    private static final long SIZE_WORTH_EXACTNESS = 1_000_000;
    private static final long MOST_ANTENNA_STEPS = 50_000_000;
    private static final long MOST_STARTS = 2_000_000_000;

    private final ExactDay day;
    private final String source;
    private final long antennaSeconds;
    private final long slackSeconds;

    /** Measures a day, which messages call {@code source}. */
    public GridChoice(String source, ExactDay day) {
        this.source = source;
        this.day = day;
        antennaSeconds = reachableSeconds(day);
        slackSeconds = day.windows()
                .filter(ExactWindow::isLongEnough)
                .mapToLong(window -> (window.latestStart() - window.start()) / Minutes.SECOND)
                .sum();
    }

    /** Returns the coarsest grid that loses nothing, if it is affordable, and otherwise the finest that is easy. */
    public TimeGrid best() {
        long common = TimeGrid.commonStep(day);
        long size = antennaSeconds + slackSeconds;
        int exactStep = (int) (common / Minutes.SECOND);
        if (common % Minutes.SECOND == 0 && size <= SIZE_WORTH_EXACTNESS * exactStep) {
            return of(exactStep);
        }
        return of(STEPS.stream()
                .filter(step -> size <= EASY_SIZE * step)
                .findFirst()
                .orElse(COARSEST));
    }

    /** Returns the grid with a step of so many seconds, or throws {@link InputException} if it is too large. */
    public TimeGrid of(int seconds) {
        if (!STEPS.contains(seconds)) {
            throw new InputException(
                    "A grid of " + seconds + " seconds does not divide a minute. Choose from " + STEPS + ".");
        }
        requireAtMost(antennaSeconds / seconds, MOST_ANTENNA_STEPS, "steps of antenna time", seconds);
        requireAtMost(slackSeconds / seconds, MOST_STARTS, "possible starts", seconds);
        return new TimeGrid(day, seconds);
    }

    private void requireAtMost(long count, long limit, String what, int seconds) {
        if (count > limit) {
            throw InputException.in(
                    source,
                    "on a grid of " + seconds + " s the windows hold " + count + " " + what
                            + ", more than the limit of " + limit + ". "
                            + (seconds < COARSEST
                                    ? "Use a coarser grid."
                                    : "Narrow the windows, or schedule a shorter period."));
        }
    }

    /** Sums, over the antennas, the time that some block can reach. */
    private static long reachableSeconds(ExactDay day) {
        record Reach(String antenna, long from, long to) {}
        List<Reach> reaches = day.requests().stream()
                .flatMap(request -> request.windows().stream()
                        .map(window ->
                                new Reach(window.antenna(), window.start() - request.turnaround(), window.end())))
                .sorted(Comparator.comparingLong(Reach::from))
                .toList();
        Map<String, Long> countedUntil = new HashMap<>();
        long seconds = 0;
        for (Reach reach : reaches) {
            long from = Math.max(reach.from(), countedUntil.getOrDefault(reach.antenna(), Long.MIN_VALUE));
            if (reach.to() > from) {
                seconds += (reach.to() - from) / Minutes.SECOND;
                countedUntil.put(reach.antenna(), reach.to());
            }
        }
        return seconds;
    }
}
