package org.afscn.plugin.judging.check;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.afscn.plugin.declared.band.Band;
import org.afscn.plugin.declared.band.Reference;
import org.afscn.plugin.declared.band.Rule;
import org.afscn.plugin.declared.band.Tolerance;
import org.afscn.plugin.declared.reference.Deviation;
import org.afscn.plugin.declared.reference.Published;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.running.trial.Measurement;
import org.afscn.plugin.running.trial.Observation;

/** Gives each published value of one study its verdict. */
public record Judge(Study study, Published published, List<Deviation> deviations) {
    /**
     * Judges every published value, in the order of their file.
     *
     * @param isAbsent whether only a stand-in exists for the day of this name
     * @param floors a proven lower bound for each subject
     */
    public List<Cell> judge(
            List<Observation> observations, Predicate<String> isAbsent, ToDoubleFunction<Subject> floors) {
        Map<Subject, Observation> bySubject = new HashMap<>();
        observations.forEach(observation -> bySubject.put(observation.subject(), observation));
        List<Cell> cells = new ArrayList<>();
        published
                .values()
                .forEach((subject, values) -> values.forEach((statistic, value) -> {
                    Case one = new Case(subject, statistic, value);
                    Observation observation = bySubject.get(subject);
                    if (isAbsent.test(subject.day())) {
                        cells.add(cell(one, Verdict.NO_DATA, "The real day is absent."));
                    } else if (observation == null) {
                        cells.add(cell(one, Verdict.NOT_RUN, "This profile or filter leaves it out."));
                    } else if (!observation.problem().isEmpty()) {
                        cells.add(cell(one, Verdict.FAILED, observation.problem()));
                    } else {
                        cells.add(observation
                                .measurement(statistic)
                                .map(ours -> judge(one, ours, floors.applyAsDouble(subject)))
                                .orElseGet(() -> cell(one, Verdict.FAILED, "The study does not measure this.")));
                    }
                }));
        return cells;
    }

    private record Case(Subject subject, String statistic, BigDecimal value) {}

    private Cell judge(Case one, Measurement ours, double floor) {
        if (Double.isNaN(ours.value())) {
            return cell(one, Verdict.FAILED, "The result is not a number.");
        }
        Optional<Band> band = band(ours, new Reference(one.value, ours.fullSize(), published.of(one.subject), floor));
        if (band.isEmpty()) {
            return cell(
                    one,
                    Verdict.NOT_RUN,
                    "It cannot be judged from " + ours.sample().size() + " runs.");
        }
        return deviations.stream()
                .filter(declared -> declared.study().equals(study.name())
                        && declared.subject().equals(one.subject)
                        && declared.statistics().contains(one.statistic))
                .findFirst()
                .map(deviation -> judgeDeviation(one, ours, band.get(), deviation, floor))
                .orElseGet(() ->
                        gate(one, ours, band.get(), "published " + one.value.toPlainString(), Verdict.REPRODUCED, ""));
    }

    /** Where the two bands overlap, the nearer value decides, so that a small sample does not raise the warning. */
    private Cell judgeDeviation(Case one, Measurement ours, Band publishedBand, Deviation deviation, double floor) {
        BigDecimal expected = requireNonNull(deviation.expected().get(one.statistic));
        long size = deviation.size() > 1 ? deviation.size() : ours.fullSize();
        Band band = band(ours, new Reference(expected, size, deviation.expected(), floor))
                .orElse(publishedBand);
        boolean nearer =
                Math.abs(ours.value() - one.value.doubleValue()) < Math.abs(ours.value() - expected.doubleValue());
        if (publishedBand.contains(ours.value())
                && (!band.contains(ours.value()) || (nearer && ours.sample().size() >= ours.fullSize()))) {
            return gate(
                    one, ours, publishedBand, "", Verdict.REPRODUCED, "It is declared as a deviation, but reproduces.");
        }
        return gate(
                one,
                ours,
                band,
                "a declared deviation, expected " + expected.toPlainString(),
                Verdict.DEVIATION,
                deviation.reason());
    }

    private Optional<Band> band(Measurement ours, Reference reference) {
        Tolerance own = study.tolerances().get(ours.statistic());
        return own == null || ours.rule() == Rule.NONE || ours.rule() == Rule.BEST_KNOWN
                ? ours.rule().band(reference, ours.sample())
                : Optional.of(own.around(reference.value().doubleValue()));
    }

    private Cell gate(Case one, Measurement ours, Band band, String target, Verdict ifInside, String reason) {
        double value = ours.value();
        if (band.contains(value)) {
            return new Cell(study.table(), one.subject, one.statistic, one.value, value, band, ifInside, reason);
        }
        int decimals = Numbers.decimalsFor(value, band);
        String outside = "observed " + Numbers.of(value, decimals) + ", outside " + Numbers.of(band.low(), decimals)
                + " to " + Numbers.of(band.high(), decimals) + " (" + target + ").";
        return new Cell(study.table(), one.subject, one.statistic, one.value, value, band, Verdict.FAILED, outside);
    }

    private Cell cell(Case one, Verdict verdict, String reason) {
        return new Cell(study.table(), one.subject, one.statistic, one.value, null, null, verdict, reason);
    }
}
