package org.afscn.plugin.publishing.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.afscn.library.Result;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.days.Origin;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.judging.suite.Findings;
import org.afscn.plugin.judging.suite.StudyResult;
import org.afscn.plugin.publishing.site.day.DayPage;
import org.afscn.plugin.publishing.site.day.ScheduleView;
import org.afscn.plugin.publishing.site.render.Addresses;
import org.afscn.plugin.publishing.site.render.Link;
import org.afscn.plugin.publishing.site.render.Page;
import org.afscn.plugin.publishing.site.study.Labels;
import org.afscn.plugin.running.trial.Best;

/** The pages of a suite's days, and the schedules and certificates that they offer for download. */
final class DayPages {
    private final Findings findings;
    private final List<Page> pages = new ArrayList<>();
    private final Map<String, String> files = new TreeMap<>();

    DayPages(Findings findings) {
        this.findings = findings;
        DayRow.of(findings).forEach(row -> pages.add(page(row.day()).at(row.href())));
    }

    List<Page> pages() {
        return pages;
    }

    Map<String, String> files() {
        return files;
    }

    private DayPage page(NamedDay day) {
        List<StudyResult> studies = findings.studies().stream()
                .filter(study ->
                        study.observations().stream().anyMatch(one -> one.day().equals(day)))
                .toList();
        List<String> problems = studies.stream()
                .flatMap(study -> study.observations().stream())
                .filter(one -> one.day().equals(day)
                        && one.subject().algorithm().equals(Study.BEST_KNOWN)
                        && !one.problem().isEmpty())
                .map(one -> "There is no schedule for " + one.subject().objectiveName() + ": " + one.problem())
                .distinct()
                .toList();
        return new DayPage(
                day.name(),
                Labels.origin(day.origin()),
                day.origin() == Origin.STAND_IN,
                "Source: " + day.source() + ".",
                day.day().size(),
                day.day().antennas().size(),
                findings.bests().stream()
                        .filter(best -> best.day().equals(day))
                        .map(this::view)
                        .toList(),
                problems,
                studies.stream()
                        .map(result -> new Link(
                                Labels.fullTitle(result.study()),
                                Addresses.runs(result.study().name(), day.name())))
                        .toList());
    }

    private ScheduleView view(Best best) {
        Result result = best.result();
        return ScheduleView.of(
                result,
                List.of(
                        download("Schedule (CSV)", best, "schedule.csv", result.scheduleCsv()),
                        download("Certificate", best, "certificate.txt", result.certificate())));
    }

    private Link download(String title, Best best, String name, String content) {
        String address = Addresses.dayFile(best.day().name(), best.objective(), name);
        files.put(address, content);
        return new Link(title, address);
    }
}
