package org.afscn.plugin.running.trial;

import org.afscn.plugin.declared.band.Rule;
import org.afscn.plugin.support.stats.Sample;

/**
 * One statistic.
 *
 * @param sample what it was computed from
 * @param rule how it is held to a published value
 * @param fullSize the size of the sample at the study's full protocol, which a published value rests on
 */
public record Measurement(String statistic, double value, Sample sample, Rule rule, long fullSize) {
    static Measurement single(String statistic, double value, Rule rule) {
        return new Measurement(statistic, value, Sample.of(value), rule, 1);
    }

    static Measurement mean(String statistic, Sample sample, long fullSize) {
        return new Measurement(statistic, sample.mean(), sample, Rule.MEAN, fullSize);
    }
}
