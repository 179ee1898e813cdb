package org.afscn.plugin.judging.claim;

import java.util.List;
import org.afscn.plugin.declared.days.NamedDay;

/**
 * A case that was run.
 *
 * @param day the day that it ran on
 * @param value the mean of what the claim is about, or its best if the test compares those
 * @param otherValue likewise for the other side, or the threshold
 */
public record Evidence(Case declared, NamedDay day, double value, double otherValue, Side side) {
    public static long count(List<Evidence> evidence, Side side) {
        return evidence.stream().filter(one -> one.side == side).count();
    }
}
