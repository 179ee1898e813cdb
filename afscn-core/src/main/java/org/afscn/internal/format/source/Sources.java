package org.afscn.internal.format.source;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afscn.internal.format.CsvTable;
import org.afscn.internal.format.column.Column;
import org.afscn.internal.support.InputException;

/** Tells a file's format from its content, and hands it to the reader for that. */
public final class Sources {
    private Sources() {}

    /**
     * Returns the tables in a text with LF line ends.
     *
     * @param chosen the user's names for columns
     * @param week which to read, if the file holds several
     */
    public static List<Section> sections(
            String source, String text, Map<Column, String> chosen, Optional<String> week) {
        if (Json.isJson(text)) {
            Map<String, List<Json.Item>> lists = Json.lists(source, text);
            if (SatNet.recognises(lists)) {
                return List.of(SatNet.read(source, lists, week));
            }
            throw InputException.in(source, "this JSON holds no list of passes.");
        }
        CsvTable.requireWithinLimits(source, text);
        return List.of(new Section(Format.CSV, Delimited.table(source, text, chosen)));
    }
}
