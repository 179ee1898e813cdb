package org.afscn.plugin.declared.reference;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.afscn.plugin.declared.source.Source;
import org.afscn.plugin.declared.source.Yaml;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.Subject;

/**
 * Published cells that we do not reproduce. They are still gated, against our own expected values.
 *
 * @param statistics the subject's cells that deviate
 * @param expected our values by statistic, which may include others that the band rules need
 * @param size the number of runs or samples behind them
 */
public record Deviation(
        String study,
        Subject subject,
        List<String> statistics,
        Map<String, BigDecimal> expected,
        long size,
        String reason) {
    /** Reads a file of deviations, checking that each cell is a published one. */
    public static List<Deviation> read(
            Source source, Map<String, Study> studies, Function<Study, Published> published) {
        List<Deviation> deviations = new ArrayList<>();
        for (Yaml group :
                source.yaml().allow("version", "deviations").get("deviations").list()) {
            String reason = group.allow("reason", "cells").get("reason").text();
            for (Yaml cell : group.get("cells").list()) {
                cell.allow("study", "day", "objective", "algorithm", "statistics", "expected", "samples");
                Study study = requireNonNull(studies.get(cell.get("study").choice("study", studies.keySet())));
                deviations.add(read(cell, study, published.apply(study), reason));
            }
        }
        return deviations;
    }

    private static Deviation read(Yaml cell, Study study, Published published, String reason) {
        String label = cell.get("algorithm").choice("algorithm of " + study.name(), study.labels());
        Subject subject = new Subject(
                cell.get("day").choice("day of " + study.name(), study.whole().days()),
                label.equals(Study.DAY)
                        ? null
                        : cell.get("objective")
                                .choice("objective", study.whole().objectives()),
                label);
        Map<String, BigDecimal> expected = new LinkedHashMap<>();
        cell.get("expected")
                .entries("statistic", study.statistics(label))
                .forEach((statistic, value) -> expected.put(statistic, value.decimal()));
        List<String> statistics = cell.find("statistics")
                .map(given -> given.choices("expected statistic", expected.keySet()))
                .orElse(List.copyOf(expected.keySet()));
        if (!published.of(subject).keySet().containsAll(statistics)) {
            throw cell.error(
                    study.name() + " has no published " + String.join(" and ", statistics) + " for " + subject + ".");
        }
        return new Deviation(
                study.name(), subject, statistics, expected, cell.count("samples", 1, Integer.MAX_VALUE), reason);
    }
}
