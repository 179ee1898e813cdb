package org.afscn.plugin.declared.band;

import java.util.Optional;
import java.util.function.Supplier;
import org.afscn.plugin.support.stats.Sample;

/** One rule for each kind of statistic. Each gives no band if our sample is too small to judge. */
public enum Rule {
    /** Nothing is random, so the value must be equal. */
    EXACT {
        @Override
        public Optional<Band> band(Reference reference, Sample ours) {
            return Optional.of(Band.around(reference.number(), 0));
        }
    },

    /** As good as the best known, and not below a proven bound. */
    BEST_KNOWN {
        @Override
        public Optional<Band> band(Reference reference, Sample ours) {
            return Optional.of(new Band(reference.floor(), reference.number()));
        }
    },

    /** A mean or a mean percentage: a two-sample t-interval. Where no deviation is printed, ours serves for both. */
    MEAN {
        @Override
        public Optional<Band> band(Reference reference, Sample ours) {
            return onlyIf(ours.size() >= FEWEST_RUNS, () -> reference.widenedBy(SamplingError.ofMean(reference, ours)));
        }
    },

    SD {
        @Override
        public Optional<Band> band(Reference reference, Sample ours) {
            return onlyIf(
                    ours.size() >= FEWEST_RUNS_FOR_SD, () -> reference.widenedBy(SamplingError.ofSd(reference, ours)));
        }
    },

    MIN {
        @Override
        public Optional<Band> band(Reference reference, Sample ours) {
            return onlyIf(ours.size() >= FEWEST_RUNS, () -> SamplingError.ofMinimum(reference, ours));
        }
    },

    /** How many runs had some outcome, scaled to the published number of runs: binomial on both sides. */
    RUN_COUNT {
        @Override
        public Optional<Band> band(Reference reference, Sample ours) {
            return onlyIf(ours.size() >= FEWEST_RUNS_FOR_SD, () -> SamplingError.ofRunCount(reference, ours));
        }
    },

    /** A count that shrinks as runs are added, so it can be judged only at the published number of runs. */
    PAIR_COUNT {
        @Override
        public Optional<Band> band(Reference reference, Sample ours) {
            return onlyIf(ours.size() == reference.size(), () -> SamplingError.ofPairCount(reference));
        }
    },

    /** Shown, but not judged at this size. */
    NONE {
        @Override
        public Optional<Band> band(Reference reference, Sample ours) {
            return Optional.empty();
        }
    };

    private static final int FEWEST_RUNS = 5;
    private static final int FEWEST_RUNS_FOR_SD = 20;

    /** Returns the band for our value of the statistic, given the sample that it was computed from. */
    public abstract Optional<Band> band(Reference reference, Sample ours);

    private static Optional<Band> onlyIf(boolean largeEnough, Supplier<Band> band) {
        return largeEnough ? Optional.of(band.get()) : Optional.empty();
    }
}
