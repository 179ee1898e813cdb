package org.afscn.internal.certificate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.afscn.internal.support.InputException;
import org.afscn.internal.support.Names;
import org.afscn.model.Objective;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A certificate as comma-separated text. The first field of a line says what it holds.
 *
 * <pre>
 * afscn-certificate,1
 * day,&lt;checksum&gt;
 * objective,conflicts
 * scale,1048576
 * antennas,NORTH-A,NORTH-B
 * run,100,104,262144
 * end
 * </pre>
 */
public final class CertificateFile {
    private static final String MAGIC = "afscn-certificate";
    private static final int VERSION = 1;

    private final Iterator<CSVRecord> records;
    private final CSVParser parser;
    private List<String> fields = List.of();

    private CertificateFile(CSVParser parser) {
        this.parser = parser;
        this.records = parser.iterator();
    }

    public static String format(Certificate certificate) {
        StringBuilder text = new StringBuilder();
        line(text, MAGIC, List.of(VERSION));
        line(text, "day", List.of(certificate.dayChecksum()));
        line(text, "objective", List.of(certificate.objective()));
        line(text, "scale", List.of(certificate.scale()));
        for (Certificate.Row row : certificate.rows()) {
            line(text, "antennas", row.antennas());
            row.runs().forEach(run -> line(text, "run", List.of(run.from(), run.to(), run.price())));
        }
        return text.append("end\n").toString();
    }

    private static void line(StringBuilder text, String keyword, List<?> values) {
        text.append(keyword)
                .append(',')
                .append(CSVFormat.DEFAULT.format(values.toArray()))
                .append('\n');
    }

    /** Reads a file, or throws {@link InputException}. */
    public static Certificate read(Path file) {
        try {
            return parse(file.toString(), Files.readString(file));
        } catch (IOException e) {
            throw InputException.in(file, "cannot be read: " + e);
        }
    }

    /** Parses text, or throws an {@link InputException} that names {@code source} and the line. */
    public static Certificate parse(String source, String text) {
        try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT)) {
            try {
                return new CertificateFile(parser).certificate();
            } catch (IllegalArgumentException
                    | IndexOutOfBoundsException
                    | java.util.NoSuchElementException
                    | InputException
                    | UncheckedIOException e) {
                throw InputException.at(source, Math.max(1, parser.getCurrentLineNumber()), "" + e.getMessage());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Certificate certificate() {
        next(MAGIC);
        next("day");
        String checksum = fields.get(1);
        next("objective");
        Objective objective = Names.choose("objective", fields.get(1), List.of(Objective.values()));
        next("scale");
        int scale = Integer.parseInt(fields.get(1));
        List<Certificate.Row> rows = new ArrayList<>();
        fields = records.next().toList();
        while (fields.get(0).equals("antennas")) {
            List<String> antennas = fields.subList(1, fields.size());
            List<Certificate.Run> runs = new ArrayList<>();
            for (fields = records.next().toList();
                    fields.get(0).equals("run");
                    fields = records.next().toList()) {
                runs.add(new Certificate.Run(
                        Integer.parseInt(fields.get(1)),
                        Integer.parseInt(fields.get(2)),
                        Integer.parseInt(fields.get(3))));
            }
            rows.add(new Certificate.Row(antennas, runs));
        }
        return new Certificate(checksum, objective, scale, rows);
    }

    private void next(String keyword) {
        fields = records.hasNext() ? records.next().toList() : List.of("");
        if (!fields.get(0).equals(keyword) || fields.size() != 2) {
            throw new IllegalArgumentException(
                    "expected '" + keyword + "' and one value on line " + parser.getCurrentLineNumber());
        }
    }
}
