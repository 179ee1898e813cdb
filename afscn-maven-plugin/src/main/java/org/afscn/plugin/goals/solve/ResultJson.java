package org.afscn.plugin.goals.solve;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.afscn.internal.exact.Status;
import org.afscn.internal.exact.TimeGrid;
import org.afscn.internal.explain.Explanation;
import org.afscn.internal.explain.Obstacle;

/** Writes {@code result.json}. Its version also covers {@code schedule.csv}, which spreadsheets need to be plain. */
final class ResultJson {
    static final int VERSION = 1;

    private static final DefaultIndenter LINES = new DefaultIndenter("  ", "\n");
    private static final ObjectWriter WRITER = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build()
            .writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(LINES)
                    .withArrayIndenter(LINES));

    private ResultJson() {}

    static String format(SolvedDay solved, DayInput input, Path folder) throws IOException {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("objective", solved.objective().toString())
                .put("value", solved.value())
                .put("lowerBound", solved.lowerBound())
                .put("optimal", solved.proof().optimal());
        solved.gridNote().ifPresent(note -> json.put("note", note));
        json.put("algorithm", solved.attempt().algorithm())
                .put("seed", solved.attempt().seed())
                .put("evaluations", solved.attempt().evaluations())
                .put("millis", solved.attempt().millis())
                .put("instance", relative(folder, input.instance()));
        if (input.downtimes().isPresent()) {
            json.put("downtimes", relative(folder, input.downtimes().get()));
        }
        json.put("checksum", solved.day().checksum())
                .put("requests", solved.day().size());
        for (Status status : Status.values()) {
            json.put(status.toString(), solved.exact().count(status));
        }
        TimeGrid grid = solved.grid();
        json.putObject("grid")
                .put("seconds", grid.seconds())
                .put("exact", grid.isLossless())
                .put("value", grid.amount(solved.objective(), solved.proof().value()))
                .put(
                        "lowerBound",
                        grid.amount(solved.objective(), solved.proof().lowerBound()));
        ArrayNode nowhere = json.putArray("fitsNowhere");
        solved.explanations().stream()
                .filter(Explanation::fitsNowhere)
                .map(Explanation::request)
                .forEach(nowhere::add);
        ArrayNode explanations = json.putArray("explanations");
        solved.explanations().forEach(explanation -> describe(explanation, explanations.addObject()));
        return WRITER.writeValueAsString(json) + "\n";
    }

    private static void describe(Explanation explanation, ObjectNode json) {
        json.put("request", explanation.request())
                .put("status", explanation.status().toString())
                .put("reason", explanation.reason())
                .put("complete", explanation.complete());
        ArrayNode obstacles = json.putArray("obstacles");
        for (Obstacle obstacle : explanation.obstacles()) {
            ObjectNode node = obstacles.addObject().put("kind", obstacle.kind().toString());
            if (obstacle.kind() == Obstacle.Kind.REQUEST) {
                node.put("request", obstacle.request());
            }
            node.put("antenna", obstacle.antenna())
                    .put("start", obstacle.start())
                    .put("end", obstacle.end());
        }
    }

    /** A relative path still leads to the input after both have been moved or sent elsewhere together. */
    private static String relative(Path folder, Path file) throws IOException {
        Path from = folder.toRealPath();
        // The name is kept, because an AFIT file finds its other half by it.
        Path to = requireNonNull(file.toAbsolutePath().getParent()).toRealPath().resolve(file.getFileName());
        Path path = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
        return path.toString().replace(File.separatorChar, '/');
    }
}
