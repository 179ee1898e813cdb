package org.afscn.plugin.declared.band;

import org.afscn.plugin.support.stats.Sample;

/**
 * How far one algorithm's means lean the same way over several days. A fault that moves every mean by less than its
 * band shows here, because the leans add up while the errors partly cancel.
 */
public final class Drift {
    private double sum;
    private int days;

    /** Adds a day, counting the distance of our mean from the printed one as a share of the band's half-width. */
    public void add(Reference reference, Sample ours) {
        Band printed = reference.widenedBy(0);
        double gap = ours.mean() - Math.max(printed.low(), Math.min(printed.high(), ours.mean()));
        sum += gap == 0 ? 0 : gap / SamplingError.ofMean(reference, ours);
        days++;
    }

    public int days() {
        return days;
    }

    /** Returns Stouffer's combined score, on a scale where chance stays within ±1 as surely as a mean in its band. */
    public double score() {
        return sum / Math.sqrt(days);
    }
}
