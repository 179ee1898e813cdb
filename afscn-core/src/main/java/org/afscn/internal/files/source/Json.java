package org.afscn.internal.files.source;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afscn.InputException;
import org.afscn.internal.files.CsvTable;

/**
 * The objects in a JSON file, or in several that were joined, and the line on which each starts.
 *
 * @param lists by the key that each stands under, which is empty at the top
 * @param objects those at the top
 * @param lines of all objects, however deep
 */
public record Json(Map<String, List<Json.Item>> lists, List<JsonNode> objects, Map<JsonNode, Long> lines) {
    /** An object in a list. */
    public record Item(long line, JsonNode fields) {
        /** Returns a field as a cell, which is empty unless it is text, a number or a truth value. */
        public String cell(String field) {
            JsonNode value = fields.path(field);
            return value.isValueNode() && !value.isNull() ? CsvTable.clean(value.asText()) : "";
        }
    }

    private static final Pattern START = Pattern.compile("\\s*+(?:\\[\\s*+(?:\\{|]\\s*+(?:$|[\\[{]))|\\{\\s*+[\"}])");
    private static final int MOST_ITEMS = 200_000;

    /** Holds the mapper, which is slow to load and which most files do not need. Python writes NaN. */
    private static final class Lazy {
        static final ObjectMapper MAPPER = JsonMapper.builder()
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
    }

    public static boolean isJson(String text) {
        return START.matcher(text).lookingAt();
    }

    /** Returns the objects at the top, in lists or alone. */
    public List<Item> items() {
        return Stream.concat(
                        lists.getOrDefault("", List.of()).stream(),
                        objects.stream().map(object -> new Item(lines.getOrDefault(object, 1L), object)))
                .toList();
    }

    public static Json parse(String source, String text) {
        Json json = new Json(new LinkedHashMap<>(), new ArrayList<>(), new IdentityHashMap<>());
        try (JsonParser parser = Lazy.MAPPER.createParser(text)) {
            new Parse(json, source, parser).run();
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            String cause = e.getOriginalMessage().replaceAll("(?s) \\((?:start marker|for \\w+ starting) at.*", "");
            throw InputException.at(
                    source,
                    place == null ? 1 : Math.max(1, place.getLineNr()),
                    "this is not valid JSON: " + cause.replaceAll("\\p{Cc}", "?"));
        } catch (NumberFormatException e) {
            throw InputException.in(source, "a number in this JSON is too large.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return json;
    }

    /** Reads the top two levels by hand, so that lists under one key add up and their objects are counted. */
    private static final class Parse {
        private final Json json;
        private final String source;
        private final JsonParser parser;
        private final ObjectReader reader;
        private int count;

        Parse(Json json, String source, JsonParser parser) {
            this.json = json;
            this.source = source;
            this.parser = parser;
            reader = Lazy.MAPPER.reader(new JsonNodeFactory() {
                private static final long serialVersionUID = 1;

                @Override
                public ObjectNode objectNode() {
                    ObjectNode node = JsonNodeFactory.instance.objectNode();
                    json.lines().put(node, line());
                    return node;
                }
            });
        }

        void run() throws IOException {
            for (JsonToken top = parser.nextToken(); top != null; top = parser.nextToken()) {
                if (top == JsonToken.START_OBJECT) {
                    addObject();
                } else if (top == JsonToken.START_ARRAY) {
                    addList("", Lazy.MAPPER.createArrayNode());
                } else {
                    throw InputException.at(source, line(), "expected a list or an object.");
                }
            }
        }

        private void addObject() throws IOException {
            countObject();
            ObjectNode fields = reader.getConfig().getNodeFactory().objectNode();
            json.objects().add(fields);
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY) {
                    addList(name, fields.get(name) instanceof ArrayNode earlier ? earlier : fields.putArray(name));
                } else {
                    fields.set(name, reader.<JsonNode>readTree(parser));
                }
            }
        }

        private void addList(String key, ArrayNode list) throws IOException {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                if (parser.currentToken() == JsonToken.START_OBJECT) {
                    countObject();
                    Item item = new Item(line(), reader.readTree(parser));
                    list.add(item.fields());
                    json.lists().computeIfAbsent(key, name -> new ArrayList<>()).add(item);
                } else {
                    list.addNull();
                    parser.skipChildren();
                }
            }
        }

        private void countObject() {
            if (count++ >= MOST_ITEMS) {
                throw InputException.at(source, line(), "there are more than the limit of " + MOST_ITEMS + " objects.");
            }
        }

        private long line() {
            return parser.currentTokenLocation().getLineNr();
        }
    }
}
