package org.afscn.plugin.goals.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.afscn.internal.minutes.MinuteView;
import org.afscn.library.Result;
import org.afscn.library.ValidateJob;
import org.afscn.library.Validation;
import org.afscn.plugin.publishing.site.day.DayPage;
import org.afscn.plugin.publishing.site.day.ScheduleView;
import org.afscn.plugin.publishing.site.render.Link;
import org.afscn.plugin.publishing.site.render.Templates;

/** The page of a result folder: the site's page of a day, with no links but to the files beside it. */
final class SolvedPage {
    private SolvedPage() {}

    static String html(SolvedDay solved, ResultFolder folder, Templates templates) throws IOException {
        Validation stored = ValidateJob.of(folder.path()).run();
        ScheduleView schedule = ScheduleView.of(
                Result.of(
                        stored.schedule(),
                        MinuteView.objective(solved.objective()),
                        Files.readString(folder.certificate())),
                List.of(
                        link("Schedule (CSV)", folder.schedule()),
                        link("Certificate", folder.certificate()),
                        link("Result (JSON)", folder.result())));
        DayPage page = new DayPage(
                solved.name(),
                "Result of afscn:solve",
                false,
                "Solved by " + solved.attempt().algorithm() + " with seed "
                        + solved.attempt().seed() + ".",
                solved.day().size(),
                solved.exact().day().antennas().size(),
                List.of(schedule),
                List.of(),
                List.of());
        return templates.render(page.at(String.valueOf(folder.page().getFileName())), List.of());
    }

    private static Link link(String text, Path file) {
        return new Link(text, String.valueOf(file.getFileName()));
    }
}
