package org.afscn.internal.format.source;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.afscn.internal.format.CsvTable;
import org.afscn.internal.support.InputException;

/** Finds the lists of objects in a JSON file, and the line on which each object starts. */
final class Json {
    /** An object in a list. */
    record Item(long line, JsonNode fields) {
        /** Returns a field as a cell, which is empty unless it is text, a number or a truth value. */
        String cell(String field) {
            JsonNode value = fields.path(field);
            return value.isValueNode() && !value.isNull() ? CsvTable.clean(value.asText()) : "";
        }
    }

    private static final Pattern START = Pattern.compile("\\s*+(?:\\[\\s*+(?:\\{|]\\s*+$)|\\{\\s*+[\"}])");
    private static final int MOST_ITEMS = 1_100_000;

    /** Holds the mapper, which is slow to load and which most files do not need. */
    private static final class Lazy {
        static final ObjectMapper MAPPER = new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    }

    private Json() {}

    static boolean isJson(String text) {
        return START.matcher(text).lookingAt();
    }

    /** Returns the lists by the key that each stands under, which is empty at the top. Joined files are one. */
    static Map<String, List<Item>> lists(String source, String text) {
        Map<String, List<Item>> lists = new LinkedHashMap<>();
        try (JsonParser parser = Lazy.MAPPER.createParser(text)) {
            for (JsonToken top = parser.nextToken(); top != null; top = parser.nextToken()) {
                if (top == JsonToken.START_ARRAY) {
                    addItems(source, parser, lists.computeIfAbsent("", key -> new ArrayList<>()));
                }
                while (top == JsonToken.START_OBJECT && parser.nextToken() == JsonToken.FIELD_NAME) {
                    String name = parser.currentName();
                    if (parser.nextToken() == JsonToken.START_ARRAY) {
                        addItems(source, parser, lists.computeIfAbsent(name, key -> new ArrayList<>()));
                    } else {
                        parser.skipChildren();
                    }
                }
            }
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
        lists.values().removeIf(List::isEmpty);
        return lists;
    }

    private static void addItems(String source, JsonParser parser, List<Item> items) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            long line = parser.currentTokenLocation().getLineNr();
            if (parser.currentToken() == JsonToken.START_OBJECT) {
                items.add(new Item(line, Lazy.MAPPER.readTree(parser)));
            } else {
                parser.skipChildren();
            }
            if (items.size() > MOST_ITEMS) {
                throw InputException.at(source, line, "a list has more than the limit of " + MOST_ITEMS + " objects.");
            }
        }
    }
}
