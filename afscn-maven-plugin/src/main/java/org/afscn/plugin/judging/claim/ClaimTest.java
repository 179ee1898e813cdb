package org.afscn.plugin.judging.claim;

import org.afscn.plugin.declared.source.Spelling;
import org.afscn.plugin.support.stats.Sample;
import org.afscn.plugin.support.stats.Significance;

/** The ways to test a claim on one day and objective. Each uses the paper's threshold of 0.005. */
public enum ClaimTest {
    LOWER("Its values are lower, by a one-tailed rank-sum test at 0.005.", false) {
        @Override
        Side side(Sample a, Sample b) {
            return Side.of(Significance.rankSum(a, b) <= LEVEL, Significance.rankSum(b, a) <= LEVEL);
        }
    },

    HIGHER("Its values are higher, by a one-tailed rank-sum test at 0.005.", false) {
        @Override
        Side side(Sample a, Sample b) {
            return LOWER.side(b, a);
        }
    },

    NO_WORSE(
            "Its mean is at most 0.5 or 2% higher, whichever is more, with 95% confidence. It is against the claim if it is higher than that, and the rank-sum test confirms it at 0.005.",
            true) {
        @Override
        Side side(Sample a, Sample b) {
            double excess = a.mean() - b.mean() - Math.max(0.5, 0.02 * b.mean());
            double doubt = StrictMath.hypot(Significance.margin(a, 0.05), Significance.margin(b, 0.05));
            return Side.of(excess + doubt <= 0, excess > 0 && Significance.rankSum(b, a) <= LEVEL);
        }
    },

    ABOVE("Its mean is above the threshold, by a one-tailed t-test at 0.005.", true) {
        @Override
        Side side(Sample a, Sample threshold) {
            double doubt = Significance.margin(a, LEVEL);
            return Side.of(a.mean() - doubt > threshold.mean(), a.mean() + doubt < threshold.mean());
        }
    },

    REACHES("Its best run is as good as the other's best.", true) {
        @Override
        Side side(Sample a, Sample b) {
            return Side.of(a.min() <= b.min(), true);
        }
    },

    EXCEEDS_CHANCE(
            "The count is at least 200 times what chance gives, which by Markov's inequality has a probability of at most 0.005.",
            true) {
        @Override
        Side side(Sample count, Sample chance) {
            return Side.of(count.mean() > 0 && chance.mean() <= LEVEL * count.mean(), count.mean() == 0);
        }
    };

    private static final double LEVEL = 0.005;

    private final String explanation;
    private final boolean universal;

    ClaimTest(String explanation, boolean universal) {
        this.explanation = explanation;
        this.universal = universal;
    }

    abstract Side side(Sample a, Sample b);

    /** Says for readers when a case is for the claim. */
    public String explanation() {
        return explanation;
    }

    /** Returns whether one case against refutes the claim, as opposed to a claim about a tendency. */
    public boolean isUniversal() {
        return universal;
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
