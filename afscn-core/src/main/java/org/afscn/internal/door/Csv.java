package org.afscn.internal.door;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import org.afscn.InputException;
import org.afscn.internal.format.CsvRow;
import org.afscn.internal.format.CsvTable;
import org.afscn.internal.format.CsvText;
import org.afscn.internal.support.Nanos;
import org.jspecify.annotations.Nullable;

/**
 * One of the suite's tables, read as leniently as a day's file.
 *
 * @param preamble the lines above the header
 * @param rows those below it that are not blank
 */
public record Csv(List<String> preamble, List<Row> rows) {
    /** Parses text that must have the given columns. Messages call it {@code source}. */
    public static Csv parse(String source, String text, String... required) {
        CsvTable table = CsvTable.parse(source, text, required);
        return new Csv(table.preamble(), table.rows().stream().map(Row::new).toList());
    }

    /** Rounds an amount to the six decimals that our files have. */
    public static BigDecimal rounded(BigDecimal amount, RoundingMode rounding) {
        return Nanos.readable(amount, rounding);
    }

    /** One row. A cell that is blank or of another kind gives an {@link InputException} with the file and line. */
    public static final class Row {
        private final CsvRow row;

        private Row(CsvRow row) {
            this.row = row;
        }

        public String require(String column) {
            return row.require(column);
        }

        /** Returns a cell that must be one short line of text. */
        public String name(String column) {
            return row.name(column);
        }

        /** Returns a number, with the scale as written. */
        public BigDecimal decimal(String column) {
            return row.decimal(column);
        }

        public long integer(String column) {
            return row.integer(column);
        }

        /** Returns the choice that a cell names, by its {@code toString()} in any case. */
        public <T> T choice(String column, Collection<T> choices) {
            return row.choice(column, choices);
        }

        public InputException error(String cause) {
            return row.error(cause);
        }

        /** Returns an exception that quotes a cell and goes on with {@code predicate}, such as "is negative." */
        public InputException error(String column, String predicate) {
            return row.error(column, predicate);
        }
    }

    /** Builds a table in which no cell runs as a spreadsheet's formula. Its {@link #toString} is the text so far. */
    public static final class Writer {
        private final CsvText text;

        public Writer(String... columns) {
            this(List.of(columns));
        }

        public Writer(List<String> columns) {
            text = new CsvText(columns);
        }

        /** Adds a row. A cell is written as its {@code toString()}, a decimal without exponent, and null as nothing. */
        public void row(@Nullable Object... cells) {
            text.row(cells);
        }

        public void row(List<? extends @Nullable Object> cells) {
            text.row(cells);
        }

        @Override
        public String toString() {
            return text.toString();
        }
    }
}
