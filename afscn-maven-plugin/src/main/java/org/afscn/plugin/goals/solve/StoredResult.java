package org.afscn.plugin.goals.solve;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.afscn.internal.support.InputException;
import org.afscn.internal.support.Names;
import org.afscn.model.Objective;

/** What a {@code result.json} says about how a schedule was made, and what it claims. None of it is trusted. */
record StoredResult(
        Path file,
        DayInput input,
        Objective objective,
        int gridSeconds,
        String checksum,
        BigDecimal value,
        BigDecimal lowerBound,
        boolean optimal) {
    private static final ObjectReader READER =
            new JsonMapper().reader(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    static StoredResult read(Path file) throws IOException {
        JsonNode json = parse(file);
        if (json.path("version").asInt() != ResultJson.VERSION) {
            throw InputException.in(file, "this is not a result of version " + ResultJson.VERSION + ".");
        }
        try {
            Path folder = requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
            Function<JsonNode, Path> path =
                    node -> folder.resolve(node.asText()).normalize();
            return new StoredResult(
                    file,
                    new DayInput(
                            path.apply(field(json, "/instance", JsonNode::isTextual)),
                            Optional.ofNullable(json.get("downtimes")).map(path)),
                    Names.choose(
                            "objective",
                            field(json, "/objective", JsonNode::isTextual).asText(),
                            List.of(Objective.values())),
                    field(json, "/grid/seconds", JsonNode::isInt).intValue(),
                    field(json, "/checksum", JsonNode::isTextual).asText(),
                    field(json, "/value", JsonNode::isNumber).decimalValue(),
                    field(json, "/lowerBound", JsonNode::isNumber).decimalValue(),
                    field(json, "/optimal", JsonNode::isBoolean).booleanValue());
        } catch (InputException | InvalidPathException e) {
            throw InputException.in(file, String.valueOf(e.getMessage()));
        }
    }

    private static JsonNode parse(Path file) throws IOException {
        // Read as a stream, because the explanations of a large day can outgrow the limit on input files.
        try (InputStream in = Files.newInputStream(file)) {
            return READER.readTree(in);
        } catch (JsonProcessingException e) {
            JsonLocation where = e.getLocation();
            throw InputException.at(
                    file, where == null ? 1 : where.getLineNr(), "this is not JSON, or it is cut short.");
        }
    }

    private static JsonNode field(JsonNode json, String pointer, Predicate<JsonNode> hasType) {
        JsonNode node = json.at(pointer);
        if (!hasType.test(node)) {
            throw new InputException("'" + pointer.substring(1) + "' is missing or of the wrong type.");
        }
        return node;
    }

    /** Returns the highest bound that the file claims. To call a value optimal is to claim it as a bound. */
    BigDecimal claimedBound() {
        return optimal ? value.max(lowerBound) : lowerBound;
    }
}
