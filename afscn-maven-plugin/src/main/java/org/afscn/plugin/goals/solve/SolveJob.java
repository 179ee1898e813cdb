package org.afscn.plugin.goals.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.exact.GridChoice;
import org.afscn.internal.exact.TimeGrid;
import org.afscn.internal.explain.Explanation;
import org.afscn.internal.support.InputException;
import org.afscn.model.Objective;
import org.afscn.plugin.publishing.site.render.Templates;
import org.afscn.plugin.support.console.Console;
import org.afscn.search.Algorithm;

/**
 * Reads a day, schedules it, and writes the result folder.
 *
 * @param gridSeconds the step of the grid, or nothing to have it chosen
 */
public record SolveJob(
        DayInput input,
        Objective objective,
        Algorithm algorithm,
        SearchLimit limit,
        long seed,
        Optional<Integer> gridSeconds,
        Path output,
        Templates templates) {
    private static final int MOST_LOGGED = 20;

    public SolvedDay run(Console console) throws IOException {
        try {
            return solve(console);
        } catch (OutOfMemoryError e) {
            throw InputException.in(
                    input.instance(),
                    "this day needs more than Maven's " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory. Give it more, for example with MAVEN_OPTS=-Xmx8g, or schedule a shorter period.");
        }
    }

    private SolvedDay solve(Console console) throws IOException {
        ExactDay day = input.read(console);
        GridChoice choice = new GridChoice(input.instance().toString(), day);
        TimeGrid grid = gridSeconds.map(choice::of).orElseGet(choice::best);
        ResultFolder folder = new ResultFolder(output);
        folder.prepare(input.files());
        console.info(input.name() + ": " + Wording.count(grid.day().size(), "request") + " on "
                + Wording.count(day.antennas().size(), "antenna") + ". Minimising " + objective + " with "
                + algorithm.name() + ".");

        SolvedDay solved =
                SolvedDay.of(input.name(), objective, grid, Attempt.run(algorithm, grid.day(), objective, limit, seed));
        folder.write(solved, input, templates);
        report(solved, console);
        console.info("Wrote " + folder.schedule() + ", with the certificate and the reasons beside it.");
        console.info("Charts: " + folder.page());
        return solved;
    }

    private void report(SolvedDay solved, Console console) {
        log(solved.explanations().stream().filter(Explanation::fitsNowhere).toList(), console::warn);
        log(
                solved.explanations().stream()
                        .filter(explanation -> !explanation.fitsNowhere())
                        .toList(),
                console::info);
        console.info("Result: " + solved.headline() + " The search took "
                + solved.attempt().millis() + " ms.");
        if (!solved.proof().optimal()) {
            console.info("A higher " + limit.property() + " may narrow the gap.");
        }
        solved.gridNote().ifPresent(console::info);
    }

    private static void log(List<Explanation> explanations, Consumer<String> log) {
        explanations.stream()
                .limit(MOST_LOGGED)
                .forEach(explanation -> log.accept(
                        explanation.request() + " is " + explanation.status() + ". " + explanation.reason()));
        if (explanations.size() > MOST_LOGGED) {
            log.accept("... and " + (explanations.size() - MOST_LOGGED) + " more, in result.json.");
        }
    }
}
