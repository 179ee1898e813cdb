package org.afscn.plugin.publishing.site;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.afscn.internal.certificate.CertificateFile;
import org.afscn.internal.certificate.Proof;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.exact.ExactRequest;
import org.afscn.internal.exact.ExactSchedule;
import org.afscn.internal.exact.ExactWindow;
import org.afscn.internal.exact.Minutes;
import org.afscn.internal.exact.Outage;
import org.afscn.internal.exact.TimeForm;
import org.afscn.internal.exact.TimeGrid;
import org.afscn.internal.explain.Explainer;
import org.afscn.internal.format.ScheduleFiles;
import org.afscn.model.Alternative;
import org.afscn.model.Day;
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
    private static final int MINUTE_GRID = 60;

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
        TimeGrid grid = new TimeGrid(inMinutes(day.day()), MINUTE_GRID);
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
                        .map(best -> view(best, grid))
                        .toList(),
                problems,
                studies.stream()
                        .map(result -> new Link(
                                Labels.fullTitle(result.study()),
                                Addresses.runs(result.study().name(), day.name())))
                        .toList());
    }

    private ScheduleView view(Best best, TimeGrid grid) {
        ExactSchedule schedule = new ExactSchedule(grid.exact(), grid.contacts(best.schedule()));
        Proof proof = best.proof();
        return ScheduleView.of(
                grid,
                schedule,
                best.certificate(),
                new ScheduleView.Standing(
                        BigDecimal.valueOf(proof.value()), BigDecimal.valueOf(proof.lowerBound()), proof.optimal(), ""),
                Explainer.explain(schedule),
                List.of(
                        download("Schedule (CSV)", best, "schedule.csv", ScheduleFiles.toCsv(schedule)),
                        download("Certificate", best, "certificate.txt", CertificateFile.format(best.certificate()))));
    }

    private Link download(String title, Best best, String name, String content) {
        String address = Addresses.dayFile(best.day().name(), best.objective(), name);
        files.put(address, content);
        return new Link(title, address);
    }

    /** Charts and explanations work in exact times, because {@code solve} needs those. */
    private static ExactDay inMinutes(Day day) {
        return new ExactDay(
                day.requests().stream()
                        .map(request -> new ExactRequest(
                                request.name(),
                                request.turnaround() * Minutes.MINUTE,
                                request.altitude(),
                                request.alternatives().stream()
                                        .map(DayPages::inMinutes)
                                        .toList()))
                        .toList(),
                day.downtimes().stream()
                        .map(down ->
                                new Outage(down.antenna(), down.start() * Minutes.MINUTE, down.end() * Minutes.MINUTE))
                        .toList());
    }

    private static ExactWindow inMinutes(Alternative window) {
        return new ExactWindow(
                window.antenna(),
                window.start() * Minutes.MINUTE,
                window.end() * Minutes.MINUTE,
                window.duration() * Minutes.MINUTE,
                TimeForm.MINUTES);
    }
}
