package org.afscn.plugin.judging.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.afscn.model.Objective;
import org.afscn.plugin.declared.band.Rule;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.source.Spelling;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.running.trial.Observation;
import org.afscn.plugin.support.stats.Sample;

/** A claim and its evidence. */
public record ClaimResult(Claim claim, List<Evidence> evidence) {
    /** How a claim comes out. */
    public enum Support {
        SUPPORTED,
        NOT_SUPPORTED,
        INCONCLUSIVE;

        @Override
        public String toString() {
            return Spelling.of(this).replace('-', ' ');
        }
    }

    /**
     * One case.
     *
     * @param other the label compared with, or empty for a threshold
     * @param value the mean of what the claim is about, or its best for the test {@code reaches}
     * @param otherValue likewise for the other side
     */
    public record Evidence(
            NamedDay day, Objective objective, String other, double value, double otherValue, Side side) {}

    /** Weighs a claim against the observations of the studies, by study name. */
    public static ClaimResult of(
            Claim claim, Function<String, List<Observation>> studies, Function<String, NamedDay> days) {
        List<Evidence> evidence = new ArrayList<>();
        for (String name : claim.days()) {
            NamedDay day = days.apply(name);
            for (Objective objective : claim.objectives()) {
                Function<Claim.Series, Optional<Sample>> samples = series -> studies.apply(series.study()).stream()
                        .filter(one -> one.subject().equals(new Subject(day.name(), objective, series.algorithm())))
                        .findFirst()
                        .flatMap(one -> sample(one, series));
                samples.apply(claim.of()).ifPresent(ours -> {
                    if (claim.than().isEmpty()) {
                        evidence.add(weigh(claim.test(), day, objective, "", ours, Sample.of(claim.threshold())));
                    }
                    claim.than()
                            .forEach(other -> samples.apply(other)
                                    .ifPresent(theirs -> evidence.add(
                                            weigh(claim.test(), day, objective, other.algorithm(), ours, theirs))));
                });
            }
        }
        return new ClaimResult(claim, evidence);
    }

    private static Optional<Sample> sample(Observation observation, Claim.Series series) {
        if (series.after() > 0) {
            double[] values = observation.runs().stream()
                    .flatMapToInt(run -> run.progress().after(series.after()).stream())
                    .asDoubleStream()
                    .toArray();
            return values.length == 0 ? Optional.empty() : Optional.of(Sample.of(values));
        }
        return observation
                .measurement(series.statistic())
                .or(() -> observation.measurement("min"))
                .map(one -> one.rule() == Rule.MEAN ? one.sample() : Sample.of(one.value()));
    }

    private static Evidence weigh(ClaimTest test, NamedDay day, Objective objective, String other, Sample a, Sample b) {
        ToDoubleFunction<Sample> shown = test == ClaimTest.REACHES ? Sample::min : Sample::mean;
        return new Evidence(day, objective, other, shown.applyAsDouble(a), shown.applyAsDouble(b), test.side(a, b));
    }

    /** Returns the number of cases that the claim declares, of which this build may have run fewer. */
    public int cases() {
        return claim.days().size()
                * claim.objectives().size()
                * Math.max(1, claim.than().size());
    }

    public long count(Side side) {
        return evidence.stream().filter(one -> one.side() == side).count();
    }

    /** A claim is supported if more than half its cases are for it and none against. */
    public Support support() {
        long against = count(Side.AGAINST);
        if (against > 0) {
            return claim.test().isUniversal() || against >= count(Side.FOR)
                    ? Support.NOT_SUPPORTED
                    : Support.INCONCLUSIVE;
        }
        return 2 * count(Side.FOR) > cases() ? Support.SUPPORTED : Support.INCONCLUSIVE;
    }

    /** Says which kinds of day the evidence comes from, such as "real days and stand-ins". */
    public String basis() {
        String kinds = evidence.stream()
                .map(one -> one.day().origin())
                .distinct()
                .sorted()
                .map(origin -> switch (origin) {
                    case REAL -> "real days";
                    case STAND_IN -> "stand-ins";
                    case OWN -> "own days";
                })
                .collect(Collectors.joining(" and "));
        return kinds.isEmpty() ? "no runs in this build" : kinds;
    }
}
