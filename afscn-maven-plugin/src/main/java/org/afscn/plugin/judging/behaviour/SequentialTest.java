package org.afscn.plugin.judging.behaviour;

import java.util.List;
import java.util.stream.IntStream;
import org.afscn.plugin.judging.behaviour.Behaviour.Outcome;
import org.afscn.plugin.support.stats.Significance;

/**
 * A group-sequential test of whole curves against their records. It looks at the runs each time that their number has
 * doubled, and stops once a point has clearly moved, or all are clearly close. Bonferroni's rule shares the error rates
 * among the looks and points, so they hold however those are correlated. docs/bands.md has the method.
 *
 * @param mostRuns those of the record; 1 for an algorithm that draws nothing at random
 */
record SequentialTest(int mostRuns, boolean twoSided) {
    /** The chance that an algorithm fails whose runs differ by chance alone. */
    private static final double FALSE_ALARM = 1e-4;

    /** The chance that a shift beyond the tolerance is called within it. */
    private static final double FALSE_COMFORT = 0.05;

    /** In recorded standard deviations. */
    private static final double TOLERANCE = 0.5;

    /** In conflicts or minutes, for points at which nearly all runs have the same value. */
    private static final double LEAST_TOLERANCE = 0.125;

    /** With fewer runs, a skewed sample would raise more false alarms than Student's t allows for. */
    private static final int FIRST_LOOK = 16;

    /** What one look shows, and the points that have clearly moved. */
    record Decision(Outcome outcome, List<Displacement> clear) {}

    /** Returns the number of runs at each look. */
    List<Integer> looks() {
        return IntStream.concat(
                        IntStream.iterate(FIRST_LOOK, runs -> runs < mostRuns, runs -> 2 * runs),
                        IntStream.of(mostRuns))
                .boxed()
                .toList();
    }

    /** Decides on all points of one look. While it is undecided, the next look is due. */
    Decision decide(List<Displacement> shifts) {
        int looks = looks().size();
        int freedom = shifts.get(0).degreesOfFreedom();
        double alarm = Significance.tQuantile(FALSE_ALARM / (2.0 * looks * shifts.size()), freedom);
        double comfort = Significance.tQuantile(FALSE_COMFORT / looks, freedom);
        List<Displacement> clear =
                shifts.stream().filter(shift -> Math.abs(shift.score()) > alarm).toList();
        if (clear.stream().anyMatch(shift -> harm(shift) > 0)) {
            return new Decision(twoSided ? Outcome.CHANGED : Outcome.WORSE, clear);
        }
        if (!shifts.stream().allMatch(shift -> harm(shift) + comfort * shift.standardError() < tolerance(shift))) {
            return new Decision(Outcome.UNDECIDED, clear);
        }
        return new Decision(clear.isEmpty() ? Outcome.WITHIN_TOLERANCE : Outcome.BETTER, clear);
    }

    private double harm(Displacement shift) {
        return twoSided ? Math.abs(shift.difference()) : shift.difference();
    }

    private static double tolerance(Displacement shift) {
        return Math.max(LEAST_TOLERANCE, TOLERANCE * shift.recorded().sd());
    }
}
