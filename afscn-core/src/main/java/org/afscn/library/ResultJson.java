package org.afscn.library;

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
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.afscn.internal.replan.PlanJson;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Contact;
import org.afscn.problem.Obstacle;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Reason;
import org.afscn.problem.Schedule;
import org.afscn.problem.Service;
import org.afscn.problem.TimeForm;

/**
 * Writes {@code result.json}, as {@code docs/result.schema.json} describes it. Its version also covers {@code
 * schedule.csv}, which spreadsheets need to be plain.
 */
final class ResultJson {
    static final int VERSION = 1;

    /** The one option that names a file. */
    static final String PATH_OPTION = "satellites";

    private static final DefaultIndenter LINES = new DefaultIndenter("  ", "\n");
    private static final ObjectWriter WRITER = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build()
            .writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withObjectEmptySeparator("")
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(LINES)
                    .withArrayIndenter(LINES));

    private final Result result;
    private final ObjectNode json = JsonNodeFactory.instance.objectNode();

    private ResultJson(Result result) {
        this.result = result;
    }

    static String format(Result result, Path folder) throws IOException {
        ResultJson writer = new ResultJson(result);
        writer.putStanding();
        if (result.run().input().isPresent()) {
            writer.putInput(result.run().input().get(), folder);
        }
        writer.putCounts();
        result.reading().ifPresent(writer::putReading);
        writer.putService();
        result.changes().ifPresent(writer::putChanges);
        writer.putReasons();
        PlanJson.write(result.schedule(), result.run().replan().past(), writer.json.putObject("plan"));
        return WRITER.writeValueAsString(writer.json) + "\n";
    }

    private void putStanding() {
        json.put("version", VERSION)
                .put("objective", result.objective().toString())
                .put("value", result.value())
                .put("lowerBound", result.lowerBound())
                .put("optimal", result.optimal())
                .put("algorithm", result.algorithm())
                .put("seed", result.seed())
                .put("evaluations", result.evaluations())
                .put("millis", result.elapsed().toMillis());
        result.frozenUntil().ifPresent(time -> json.put("frozenUntil", time));
    }

    private void putInput(Input input, Path folder) throws IOException {
        json.put("instance", relative(folder, input.paths().get(0)));
        for (Path further : input.paths().subList(1, input.paths().size())) {
            json.withArrayProperty("furtherInstances").add(relative(folder, further));
        }
        if (input.downtimes().isPresent()) {
            json.put("downtimes", relative(folder, input.downtimes().get()));
        }
        ObjectNode options = json.putObject("options");
        for (Map.Entry<String, String> option : input.options().entrySet()) {
            boolean isPath = option.getKey().equals(PATH_OPTION);
            options.put(option.getKey(), isPath ? relative(folder, Path.of(option.getValue())) : option.getValue());
        }
    }

    private void putCounts() {
        Problem problem = result.schedule().problem();
        json.put("checksum", StoredResult.checksumOf(problem))
                .put("requests", problem.requests().size());
        for (Schedule.Status status : Schedule.Status.values()) {
            json.put(status.toString(), result.schedule().count(status));
        }
        TimeStep grid = TimeStep.of(problem, result.run().gridSeconds());
        json.putObject("grid")
                .put("seconds", grid.seconds())
                .put("exact", grid.exact())
                .put("value", result.value())
                .put("lowerBound", result.lowerBound());
    }

    private void putReading(Reading reading) {
        ObjectNode understood = json.putObject("understood");
        reading.summary().forEach(understood.putArray("summary")::add);
        reading.facts().forEach(understood::putPOJO);
        reading.warnings().forEach(json.putArray("warnings")::add);
    }

    private void putService() {
        put(result.total(), json).put("uRms", result.uRms()).put("uMax", result.uMax());
        ArrayNode satellites = json.putArray("satellites");
        Map<String, Duration> gaps = result.longestGaps();
        for (Service service : result.service()) {
            ObjectNode node = put(service, satellites.addObject().put("satellite", service.satellite()));
            Optional.ofNullable(gaps.get(service.satellite()))
                    .ifPresent(gap -> node.put("longestGapHours", hours(gap)));
        }
    }

    private static ObjectNode put(Service service, ObjectNode node) {
        return node.put("requests", service.requests())
                .put("requestsServed", service.requestsServed())
                .put("hoursAsked", hours(service.asked()))
                .put("hoursServed", hours(service.served()));
    }

    private static BigDecimal hours(Duration length) {
        BigDecimal seconds = BigDecimal.valueOf(length.toSeconds()).add(BigDecimal.valueOf(length.toNanosPart(), 9));
        return Nanos.readable(seconds.divide(BigDecimal.valueOf(3600), 12, RoundingMode.FLOOR), RoundingMode.HALF_EVEN);
    }

    private void putChanges(List<Change> changes) {
        ObjectNode byKind = json.putObject("changes");
        for (Change.Kind kind : Change.Kind.values()) {
            byKind.putArray(kind.toString());
        }
        changes.forEach(
                change -> put(change, byKind.withArrayProperty(change.kind().toString())));
        ArrayNode retimed = json.putArray("retimed");
        result.retimed().forEach(change -> put(change, retimed));
        json.put("over", result.over().size());
    }

    private static void put(Change change, ArrayNode array) {
        ObjectNode node = array.addObject().put("request", change.request());
        put(change.before(), node.putArray("before"));
        put(change.after(), node.putArray("after"));
    }

    private static void put(List<Contact> contacts, ArrayNode array) {
        contacts.forEach(contact ->
                put(String.join("+", contact.antennas()), contact.period(), contact.form(), array.addObject()));
    }

    private static void put(String antenna, Period period, TimeForm form, ObjectNode node) {
        node.put("antenna", antenna).put("start", form.format(period.start())).put("end", form.format(period.end()));
    }

    private void putReasons() {
        ArrayNode nowhere = json.putArray("fitsNowhere");
        ArrayNode unplaced = json.putArray("explanations");
        ArrayNode placed = json.putArray("shortenedOrSplit");
        for (Reason reason : result.reasons()) {
            if (reason.fitsNowhere()) {
                nowhere.add(reason.request().name());
            }
            boolean scheduled = result.schedule().status(reason.request()) == Schedule.Status.SCHEDULED;
            ArrayNode obstacles = (scheduled ? placed : unplaced)
                    .addObject()
                    .put("request", reason.request().name())
                    .put("status", reason.kind().toString())
                    .put("reason", reason.text())
                    .put("complete", reason.complete())
                    .putArray("obstacles");
            for (Obstacle obstacle : reason.obstacles()) {
                ObjectNode node =
                        obstacles.addObject().put("kind", obstacle.kind().toString());
                obstacle.request().ifPresent(other -> node.put("request", other.name()));
                put(obstacle.antenna(), obstacle.period(), obstacle.form(), node);
            }
        }
    }

    /** A relative path still leads to the input after both have been moved or sent elsewhere together. */
    private static String relative(Path folder, Path input) throws IOException {
        Path from = folder.toRealPath();
        // A file's name is kept, because an AFIT file finds its other half by it.
        Path to = Files.isDirectory(input)
                ? input.toRealPath()
                : requireNonNull(input.toAbsolutePath().getParent())
                        .toRealPath()
                        .resolve(input.getFileName());
        Path path = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
        return path.toString().replace(File.separatorChar, '/');
    }
}
