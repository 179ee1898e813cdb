package org.afscn.plugin.judging.claim;

import java.math.BigDecimal;
import org.afscn.plugin.declared.source.Spelling;
import org.afscn.plugin.support.stats.Sample;
import org.afscn.plugin.support.stats.Significance;

/**
 * When a case is for a claim.
 *
 * @param level the greatest p-value that counts as significant
 * @param threshold for the tests that take one
 * @param within the factor by which a ratio may differ from the threshold
 */
public record Criterion(ClaimTest test, Method by, double level, double threshold, double within) {
    /** The paper's level for each pair of algorithms. */
    static final double PAPER_LEVEL = 0.005;

    /** The ways to tell whether one sample is lower than another. */
    public enum Method {
        RANK_SUM,
        T_TEST;

        @Override
        public String toString() {
            return Spelling.of(this);
        }
    }

    boolean isLower(Sample a, Sample b) {
        boolean byMeans = by == Method.T_TEST && a.size() > 1 && b.size() > 1;
        return (byMeans ? Significance.tTest(a, b) : Significance.rankSum(a, b)) <= level;
    }

    /** Says for readers when a case is for the claim. */
    public String explanation() {
        return test.wording()
                .replace("{method}", by == Method.T_TEST ? "t-test" : "rank-sum test")
                .replace("{level}", plain(level))
                .replace("{threshold}", plain(threshold))
                .replace("{within}", plain(within));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
