package org.afscn.internal.files.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.afscn.internal.files.CsvTable;
import org.apache.commons.csv.CSVParser;

/** Splits one line of a report into cells. */
final class Cells {
    /** Stands for columns that two or more spaces set apart. */
    static final char ALIGNED = ' ';

    static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ALIGNED);

    private static final Pattern GAP = Pattern.compile("\\h{2,}|\\t");

    private Cells() {}

    /** Returns the cells up to the last that is not blank. */
    static List<String> of(String line, char separator) {
        return CsvTable.cells(split(line, separator));
    }

    /** Returns a line without the quotation marks and empty cells that a spreadsheet puts around a title. */
    static String bare(String line) {
        String text = CsvTable.clean(line.replace("\"", ""));
        int end = text.length();
        while (end > 0 && ",;|\t ".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(0, end);
    }

    private static List<String> split(String line, char separator) {
        if (separator == ALIGNED) {
            return List.of(GAP.split(CsvTable.clean(line), -1));
        }
        if (line.indexOf('"') < 0) {
            return List.of(line.split(separator == '|' ? "\\|" : String.valueOf(separator), -1));
        }

        try (CSVParser parser = CSVParser.parse(line, CsvTable.format(separator))) {
            return parser.iterator().next().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of(line);
        }
    }
}
