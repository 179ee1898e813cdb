package org.afscn.plugin.goals.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afscn.internal.run.Algorithms;
import org.afscn.model.Objective;
import org.afscn.plugin.publishing.site.render.Templates;
import org.afscn.plugin.support.console.Console;

/** A user's folder with a day in it, and the log of what was run there. */
final class Workspace implements Console {
    /** Two of the three passes fit, or all three with 12 minutes of overlap. */
    static final String DAY = """
            request,antenna,start,end,duration,turnaround
            p,A,100,114,14,5
            q,A,107,121,14,5
            r,A,100,160,20,5
            """;

    final List<String> log = new ArrayList<>();
    final Path root;
    final Path output;

    Workspace(Path root) {
        this.root = root;
        output = root.resolve("my result (1)");
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(root.resolve(name), text);
    }

    DayInput day(String text) throws IOException {
        return new DayInput(write("day.csv", text), Optional.empty());
    }

    SolveJob job(DayInput input, Objective objective, String algorithm, Optional<Integer> grid) {
        return new SolveJob(
                input,
                objective,
                Algorithms.builtIn().get(algorithm),
                SearchLimit.of(null, 2_000L),
                1,
                grid,
                output,
                Templates.builtIn());
    }

    SolvedDay solve(DayInput input, Objective objective) throws IOException {
        return job(input, objective, "priced", Optional.empty()).run(this);
    }

    String read(String name) throws IOException {
        return Files.readString(output.resolve(name));
    }

    void edit(String name, String regex, String replacement) throws IOException {
        String edited = read(name).replaceAll(regex, replacement);
        assertThat(edited).isNotEqualTo(read(name));
        Files.writeString(output.resolve(name), edited);
    }

    JsonNode result() throws IOException {
        return new JsonMapper().readTree(read("result.json"));
    }

    @Override
    public void info(String line) {
        log.add(line);
    }

    @Override
    public void warn(String line) {
        log.add("WARNING " + line);
    }
}
