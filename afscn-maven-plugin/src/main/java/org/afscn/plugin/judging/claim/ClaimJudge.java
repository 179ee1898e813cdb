package org.afscn.plugin.judging.claim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.days.Origin;
import org.afscn.plugin.declared.study.Kind;
import org.afscn.plugin.declared.study.Profile;
import org.afscn.plugin.declared.study.Protocol;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.running.trial.Observation;
import org.afscn.plugin.support.stats.Sample;

/**
 * Weighs claims against what a build observed. A case on a real day counts only with all the runs that its studies
 * declare. It is then the same case in every profile.
 *
 * @param observations of every study that the build lists
 * @param days finds a day or its stand-in by name, and gives nothing for an absent day that has none
 * @param missingPublicDays the absent days that anyone can get. A claim about them waits for them.
 */
public record ClaimJudge(
        Profile profile,
        Map<Study, List<Observation>> observations,
        Function<String, Optional<NamedDay>> days,
        List<String> missingPublicDays) {
    /** With fewer runs a side, a rank-sum test cannot reach the paper's level however far apart the sides are. */
    private static final int FEWEST_RUNS = 6;

    /**
     * A series in one case.
     *
     * @param complete whether it has all the runs of the full profile
     * @param enough whether it has enough runs for a test of significance, or needs none
     * @param comparable whether it means what it would with all runs, which a count over all of them does not
     * @param onlyGrows whether more runs would add to its values and change none
     */
    private record Reading(Sample sample, boolean complete, boolean enough, boolean comparable, boolean onlyGrows) {}

    /** Judges the claims whose studies the build lists, and leaves out groups that have none. */
    public List<ClaimGroup<ClaimResult>> judge(List<ClaimGroup<Claim>> groups) {
        List<String> listed = observations.keySet().stream().map(Study::name).toList();
        return groups.stream()
                .map(group -> group.with(group.claims().stream()
                        .filter(claim -> listed.containsAll(claim.studies()))
                        .map(this::judge)
                        .toList()))
                .filter(group -> !group.claims().isEmpty())
                .toList();
    }

    private ClaimResult judge(Claim claim) {
        List<Evidence> evidence = new ArrayList<>();
        List<Evidence> standIns = new ArrayList<>();
        Set<String> absent = new LinkedHashSet<>();
        long deciding = 0;
        for (Case one : claim.cases()) {
            Optional<NamedDay> day = days.apply(one.day());
            boolean standIn = day.isPresent() && day.get().origin() == Origin.STAND_IN;
            day.flatMap(found -> weigh(claim.criterion(), one, found)).ifPresent((standIn ? standIns : evidence)::add);
            boolean isAbsent = day.isEmpty() || !day.get().name().equals(one.day());
            if (isAbsent) {
                absent.add(one.day());
            }
            // A day that no one can get is left out, unless it might be the one day on which the claim holds.
            boolean awaited = missingPublicDays.contains(one.day()) || claim.holds() == Quantifier.SOMETIMES;
            if (!standIn || (isAbsent && awaited)) {
                deciding++;
            }
        }
        return new ClaimResult(claim, deciding, evidence, standIns, List.copyOf(absent));
    }

    private Optional<Evidence> weigh(Criterion criterion, Case one, NamedDay day) {
        List<Reading> readings = one.series().stream()
                .flatMap(series -> read(series, series.subject(day.name(), one.objective()), day).stream())
                .toList();
        if (readings.size() < one.series().size()) {
            return Optional.empty();
        }
        List<Sample> samples =
                new ArrayList<>(readings.stream().map(Reading::sample).toList());
        if (one.than().isEmpty()) {
            samples.add(Sample.of(criterion.threshold()));
        }
        ClaimTest test = criterion.test();
        Side side = test.side(samples, criterion);
        ToDoubleFunction<Sample> shown = test.comparesBests() ? Sample::min : Sample::mean;
        return Optional.of(new Evidence(
                one,
                day,
                shown.applyAsDouble(samples.get(0)),
                samples.stream().skip(1).mapToDouble(shown).average().orElseThrow(),
                counts(test, side, readings, day) ? side : Side.TOO_FEW_RUNS));
    }

    private static boolean counts(ClaimTest test, Side side, List<Reading> readings, NamedDay day) {
        boolean enough = readings.stream().allMatch(Reading::enough);
        if (readings.stream().allMatch(Reading::complete)) {
            return enough || !test.isStatistical();
        }
        if (test.givesForWantOfRuns(side)) {
            return false;
        }
        // More runs cannot undo one that has reached its mark.
        if (test.comparesBests()) {
            return readings.get(0).onlyGrows() && readings.get(1).complete();
        }
        return day.origin() == Origin.STAND_IN && enough && readings.stream().allMatch(Reading::comparable);
    }

    private Optional<Reading> read(Series series, Subject subject, NamedDay day) {
        Study study = observations.keySet().stream()
                .filter(one -> one.name().equals(series.study()))
                .findFirst()
                .orElseThrow();
        String label = series.algorithm();
        boolean fact = label.equals(Study.BEST_KNOWN) || label.equals(Study.DAY);
        boolean complete = fact || isComplete(study, label, day);
        return requireNonNull(observations.get(study)).stream()
                .filter(one -> one.subject().equals(subject))
                .findFirst()
                .flatMap(series::valuesIn)
                .map(values -> new Reading(
                        values.sample(),
                        complete,
                        fact || values.runs() >= FEWEST_RUNS,
                        complete || values.eachRun(),
                        values.eachRun() && study.kind() == Kind.RUNS));
    }

    /** A label that is no algorithm's belongs to a study that has only one. */
    private boolean isComplete(Study study, String label, NamedDay day) {
        Protocol protocol = study.protocols().get(profile);
        return study.variant(label).map(List::of).orElse(study.variants()).stream()
                .allMatch(variant -> protocol != null && protocol.runs(variant, day) == variant.runs());
    }
}
