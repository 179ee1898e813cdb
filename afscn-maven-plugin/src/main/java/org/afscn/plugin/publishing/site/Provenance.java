package org.afscn.plugin.publishing.site;

import java.util.List;
import java.util.LongSummaryStatistics;
import org.afscn.plugin.declared.days.PublicDay;
import org.afscn.plugin.declared.days.PublicFile;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.judging.suite.Findings;
import org.afscn.plugin.judging.suite.Selection;
import org.afscn.plugin.judging.suite.StudyResult;
import org.afscn.plugin.publishing.site.render.Link;
import org.afscn.plugin.publishing.site.study.Labels;
import org.afscn.plugin.running.trial.Run;

/**
 * What made the site, and how long runs took. It is the one page that differs between equal builds.
 *
 * @param files the AFIT files of the public days that were used
 */
public record Provenance(
        Build build, Selection selection, List<DayRow> days, List<PublicFile> files, List<Timings> timings) {
    /** The times of one study that compares algorithms. */
    public record Timings(Link study, List<Timing> algorithms) {}

    /** The mean wall-clock time of an algorithm's runs. */
    public record Timing(String title, int evaluations, long runs, double millis) {}

    static Provenance of(Findings findings, Build build) {
        List<DayRow> days = DayRow.of(findings);
        List<PublicDay> used = PublicDay.ALL.stream()
                .filter(day -> days.stream().anyMatch(row -> row.day().name().equals(day.name())))
                .toList();
        List<Timings> timings = findings.studies().stream()
                .filter(result -> result.study().timed())
                .map(result -> new Timings(
                        Labels.link(result.study()),
                        result.study().variants().stream()
                                .map(variant -> timing(result, variant))
                                .filter(timing -> timing.runs() > 0)
                                .toList()))
                .filter(study -> !study.algorithms().isEmpty())
                .toList();
        return new Provenance(build, findings.selection(), days, PublicDay.files(used), timings);
    }

    private static Timing timing(StudyResult result, Variant variant) {
        LongSummaryStatistics micros = result.observations().stream()
                .filter(one -> one.subject().algorithm().equals(variant.label()))
                .flatMap(one -> one.runs().stream())
                .mapToLong(Run::micros)
                .summaryStatistics();
        return new Timing(
                Labels.title(result.study(), variant.label()),
                variant.evaluations(),
                micros.getCount(),
                micros.getAverage() / 1000);
    }
}
