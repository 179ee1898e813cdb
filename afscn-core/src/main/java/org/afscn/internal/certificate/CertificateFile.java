package org.afscn.internal.certificate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afscn.internal.format.TextFiles;
import org.afscn.internal.support.InputException;
import org.afscn.model.Objective;
import org.apache.commons.text.StringEscapeUtils;

/**
 * A certificate as ASCII text. Names are quoted as in Java, and a run is its first minute, the minute after it, and its
 * price. The last line shows that the file is whole.
 *
 * <pre>
 * afscn-certificate 1
 * day &lt;checksum&gt;
 * objective conflicts
 * scale 1000
 * row
 * antenna "NORTH-A"
 * antenna "NORTH-B"
 * run 100 104 250
 * end
 * </pre>
 */
public final class CertificateFile {
    private static final String MAGIC = "afscn-certificate";
    private static final int VERSION = 1;
    private static final Pattern SPACE = Pattern.compile("\\h+");
    private static final Pattern CHECKSUM = Pattern.compile("[0-9a-f]{64}");

    private final Iterator<String> lines;
    private long line;

    /** The current line's first word, which is empty at the end of the file, and what follows it. */
    private String keyword = "";

    private String rest = "";

    private CertificateFile(String text) {
        lines = text.lines().iterator();
    }

    public static String format(Certificate certificate) {
        StringBuilder text = new StringBuilder(MAGIC + " " + VERSION + "\n");
        text.append("day " + certificate.dayChecksum() + "\n");
        text.append("objective " + certificate.objective() + "\n");
        text.append("scale " + certificate.scale() + "\n");
        for (Certificate.Row row : certificate.rows()) {
            text.append("row\n");
            row.antennas().forEach(name -> text.append("antenna \"" + StringEscapeUtils.escapeJava(name) + "\"\n"));
            row.runs().forEach(run -> text.append("run " + run.from() + " " + run.to() + " " + run.price() + "\n"));
        }
        return text.append("end\n").toString();
    }

    /** Reads a file, or throws {@link InputException}. */
    public static Certificate read(Path file) {
        try {
            return parse(file.toString(), TextFiles.read(file));
        } catch (IOException e) {
            throw InputException.in(file, "the file cannot be read: " + e);
        }
    }

    /** Parses text, or throws an {@link InputException} that names {@code source} and the line. */
    public static Certificate parse(String source, String text) {
        CertificateFile file = new CertificateFile(text);
        try {
            return file.certificate();
        } catch (IllegalArgumentException e) {
            throw InputException.at(source, Math.max(1, file.line), e.getMessage() + ".");
        }
    }

    private Certificate certificate() {
        require(advance(), "the file is empty");
        require(keyword.equals(MAGIC), "this is not a certificate, which begins with '" + MAGIC + "'");
        int version = number(rest);
        require(version == VERSION, "the certificate has version " + version + ", and only " + VERSION + " is known");
        String checksum = next("day").toLowerCase(Locale.ROOT);
        require(CHECKSUM.matcher(checksum).matches(), "the day's checksum must be 64 hexadecimal digits");
        Objective objective = objective(next("objective"));
        int scale = number(next("scale"));
        Certificate.requireScale(scale);

        List<Certificate.Row> rows = new ArrayList<>();
        Set<String> priced = new HashSet<>();
        advance();
        while (keyword.equals("row") && rest.isEmpty()) {
            rows.add(new Certificate.Row(antennas(priced), runs(scale)));
        }
        expect("end");
        require(rest.isEmpty() && !advance(), "nothing may follow 'end'");
        return new Certificate(checksum, objective, scale, rows);
    }

    private List<String> antennas(Set<String> priced) {
        List<String> antennas = new ArrayList<>();
        for (next("antenna"); keyword.equals("antenna"); advance()) {
            require(rest.length() >= 2 && rest.startsWith("\"") && rest.endsWith("\""), "the name must be in quotes");
            String antenna = StringEscapeUtils.unescapeJava(rest.substring(1, rest.length() - 1));
            Certificate.requireFirstMention(antenna, priced);
            antennas.add(antenna);
        }
        return antennas;
    }

    private List<Certificate.Run> runs(int scale) {
        List<Certificate.Run> runs = new ArrayList<>();
        for (; keyword.equals("run"); advance()) {
            String[] numbers = SPACE.split(rest, -1);
            require(numbers.length == 3, "a run needs three numbers: from, to and price");
            Certificate.Run run = new Certificate.Run(number(numbers[0]), number(numbers[1]), number(numbers[2]));
            run.requireAtMost(scale);
            if (!runs.isEmpty()) {
                run.requireAfter(runs.get(runs.size() - 1));
            }
            runs.add(run);
        }
        return runs;
    }

    /** Moves to the next line that is not blank, and returns whether there is one. */
    private boolean advance() {
        keyword = "";
        while (keyword.isEmpty() && lines.hasNext()) {
            line++;
            String[] parts = SPACE.split(lines.next().replace('\u00A0', ' ').strip(), 2);
            keyword = parts[0].toLowerCase(Locale.ROOT);
            rest = parts.length > 1 ? parts[1] : "";
        }
        return !keyword.isEmpty();
    }

    private String next(String expected) {
        advance();
        expect(expected);
        return rest;
    }

    private void expect(String expected) {
        require(!keyword.isEmpty(), "the file is cut short before '" + expected + "'");
        require(keyword.equals(expected), "expected '" + expected + "', not " + quote(keyword));
    }

    private static Objective objective(String name) {
        return Stream.of(Objective.values())
                .filter(objective -> objective.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(quote(name) + " is neither conflicts nor overlaps"));
    }

    private static int number(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(quote(text) + " is not a whole number, or is too large", e);
        }
    }

    private static String quote(String text) {
        return "'" + StringEscapeUtils.escapeJava(text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
    }

    private static void require(boolean condition, String cause) {
        if (!condition) {
            throw new IllegalArgumentException(cause);
        }
    }
}
