package org.afscn.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afscn.InputException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table as a spreadsheet or a person saved it: any usual separator, a title above the header, columns in any case
 * and order, extra columns, blank or ruled rows and padded cells.
 */
public final class CsvTable {
    /** Just above the rows of a spreadsheet, all of which an export may fill with blanks. */
    private static final int MOST_LINES = 1_100_000;

    private static final int LONGEST_LINE = 100_000;
    private static final int AMBIGUOUS = -1;

    /** A cell of a blank row, or of a line that is drawn across a table, as in Markdown. */
    private static final Pattern RULE = Pattern.compile("[-=:+ ]*+");

    private final String source;
    private final CsvHeader header;
    private final List<String> preamble;
    private final List<String> columns = new ArrayList<>();
    private final List<String> labelNames = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final Map<String, Integer> indexByKey = new HashMap<>();
    private final Map<String, Integer> indexByName = new ConcurrentHashMap<>();
    private final List<CsvRow> rows = new ArrayList<>();
    private final Decimals decimals;

    private CsvTable(String source, CsvHeader header, List<String> preamble) {
        this.source = source;
        this.header = header;
        this.preamble = preamble;
        decimals = new Decimals(header.separator());
    }

    /** Parses text from {@link TextFiles} that must have the given columns. Messages call it {@code source}. */
    public static CsvTable parse(String source, String text, String... required) {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n');
        requireWithinLimits(source, lines);
        String advice = " A header must name the columns " + String.join(", ", required) + ".";
        if (lines.isBlank()) {
            throw InputException.in(source, "the file is empty." + advice);
        }
        CsvHeader header = CsvHeader.find(lines, names -> {
            int missing = missing(names, required).size();
            return missing == 0 ? Integer.MAX_VALUE : required.length - missing;
        });
        List<String> missing = missing(header.names(lines), required);
        if (!missing.isEmpty()) {
            throw missing.size() == required.length
                    ? InputException.at(source, 1, "there is no header." + advice)
                    : InputException.at(
                            source,
                            header.line(),
                            "the header has no column '" + String.join("' and no '", missing) + "'." + advice);
        }
        CsvTable table = below(header, source, lines);
        for (String column : required) {
            if (!table.has(column)) {
                throw table.headerError("the header has no column '" + column + "'. Check its quotation marks.");
            }
        }
        return table;
    }

    private static List<String> missing(List<String> names, String[] required) {
        List<String> keys = names.stream().map(CsvHeader::key).toList();
        return Stream.of(required)
                .filter(column -> !keys.contains(CsvHeader.key(column)))
                .toList();
    }

    /** Parses the table that starts at a header. The text has LF line ends, and is within the limits. */
    public static CsvTable below(CsvHeader header, String source, String text) {
        CsvTable table = new CsvTable(
                source, header, text.substring(0, header.offset()).lines().toList());
        table.readRecords(text.substring(header.offset()));
        return table;
    }

    /** Starts a table for a file that has no header, and whose reader adds the rows. */
    public static CsvTable empty(String source, List<String> columns) {
        return empty(source, new CsvHeader(1, 0, ' '), columns);
    }

    /** Starts a table whose reader has split the header, and adds the rows. */
    public static CsvTable empty(String source, CsvHeader header, List<String> columns) {
        CsvTable table = new CsvTable(source, header, List.of());
        table.addColumns(columns, columns.size());
        return table;
    }

    /** Returns a table of one row, which a property gives. */
    public static CsvTable of(String property, Map<String, String> cells) {
        CsvTable table = empty(property, new CsvHeader(0, 0, ','), List.copyOf(cells.keySet()));
        table.addRow(0, List.copyOf(cells.values()));
        return table;
    }

    /** Adds a <em>label</em>: what a title or the like says of all rows. It is indexed as a column after the others. */
    public void addLabel(String name, String value) {
        labelNames.add(name);
        labels.add(clean(value));
    }

    /** Returns the names of the labels. */
    public List<String> labels() {
        return Collections.unmodifiableList(labelNames);
    }

    String label(int index) {
        return index >= columns.size() && index - columns.size() < labels.size()
                ? labels.get(index - columns.size())
                : "";
    }

    /** Returns the rows below the header that are not blank. */
    public List<CsvRow> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Returns the names in the header, as written. */
    public List<String> columns() {
        return Collections.unmodifiableList(columns);
    }

    /** Returns the lines above the header. */
    public List<String> preamble() {
        return preamble;
    }

    public boolean has(String column) {
        return indexOf(column) < Integer.MAX_VALUE;
    }

    /** Lets a name stand for the column at an index, whatever the header calls it, or for none. */
    public void bind(String name, OptionalInt index) {
        indexByName.put(name, index.orElse(Integer.MAX_VALUE));
    }

    /** Returns what the header calls a column. */
    public String heading(String column) {
        if (!has(column)) {
            return column;
        }
        int index = indexOf(column);
        return index < columns.size() ? columns.get(index) : labelNames.get(index - columns.size());
    }

    public String source() {
        return source;
    }

    Decimals decimals() {
        return decimals;
    }

    /** Returns a column's index, which is beyond every row if the column is absent. */
    int indexOf(String column) {
        int index = indexByName.computeIfAbsent(
                column, name -> indexByKey.getOrDefault(CsvHeader.key(name), Integer.MAX_VALUE));
        if (index == AMBIGUOUS) {
            throw headerError("the header has two columns called '" + column + "'.");
        }
        return index;
    }

    public InputException headerError(String cause) {
        return InputException.at(source, header.line(), cause);
    }

    public static void requireWithinLimits(String source, String text) {
        int line = 1;
        for (int start = 0; start < text.length(); line++) {
            int lineEnd = text.indexOf('\n', start);
            int end = lineEnd < 0 ? text.length() : lineEnd;
            if (end - start > LONGEST_LINE) {
                throw InputException.at(
                        source, line, "the line is longer than the limit of " + LONGEST_LINE + " characters.");
            }
            if (line > MOST_LINES) {
                throw InputException.at(source, line, "the file has more than the limit of " + MOST_LINES + " lines.");
            }
            start = end + 1;
        }
    }

    private void readRecords(String text) {

        long line = header.line();
        try (CSVParser parser = CSVParser.parse(text, format(header.separator()))) {
            for (CSVRecord record : parser) {
                List<String> cells = cells(record);
                if (line == header.line()) {
                    addColumns(cells, record.size());
                } else if (!cells.stream().allMatch(RULE.asMatchPredicate()) && !repeatsHeader(cells)) {
                    addRow(line, cells);
                }
                line = header.line() + parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw InputException.at(source, line, "a quotation mark is not closed, or text follows the closing one.");
        }
    }

    public static CSVFormat format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    /** Returns the cleaned cells up to the last that is not blank. */
    public static List<String> cells(Iterable<String> record) {
        List<String> cells = new ArrayList<>();
        record.forEach(cell -> cells.add(clean(cell)));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return List.copyOf(cells);
    }

    /** Makes cells that look alike equal: no-break and zero-width spaces, and accents in two parts. */
    public static String clean(String cell) {
        String spaced = cell.replace('\u00A0', ' ').replace('\u202F', ' ').replace("\u200B", "");
        return CsvText.unguard(Normalizer.normalize(spaced.strip(), Normalizer.Form.NFC));
    }

    private void addColumns(List<String> names, int width) {
        for (String name : names) {
            indexByKey.merge(CsvHeader.key(name), columns.size(), (first, second) -> AMBIGUOUS);
            columns.add(name);
        }
        columns.addAll(Collections.nCopies(width - names.size(), ""));
    }

    /** Joined files and printed pages repeat their header. */
    private boolean repeatsHeader(List<String> cells) {
        return cells.size() > 1 && cells.size() <= columns.size() && cells.equals(columns.subList(0, cells.size()));
    }

    public void addRow(long line, List<String> cells) {
        CsvRow row = new CsvRow(this, line, cells);
        if (cells.size() > columns.size()) {
            throw row.error("the row has " + cells.size() + " cells, but the header has " + columns.size()
                    + ". Put quotation marks around a cell that holds '" + header.separator() + "'.");
        }
        cells.forEach(decimals::learnFrom);
        rows.add(row);
    }
}
