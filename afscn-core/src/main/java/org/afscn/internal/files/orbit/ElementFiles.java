package org.afscn.internal.files.orbit;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.afscn.InputException;
import org.afscn.internal.files.CsvHeader;
import org.afscn.internal.files.CsvRow;
import org.afscn.internal.files.CsvTable;
import org.afscn.internal.files.TextFiles;
import org.afscn.internal.files.source.Json;
import org.afscn.internal.files.time.TimeProperty;
import org.orekit.errors.OrekitException;
import org.orekit.propagation.analytical.tle.TLE;

/** Reads TLE with or without names, and OMM as CSV or JSON. A damaged set costs only itself. */
public final class ElementFiles {
    private static final List<String> OMM = List.of(
            "NORAD_CAT_ID",
            "EPOCH",
            "MEAN_MOTION",
            "ECCENTRICITY",
            "INCLINATION",
            "RA_OF_ASC_NODE",
            "ARG_OF_PERICENTER",
            "MEAN_ANOMALY",
            "BSTAR");
    private static final String NAME = "OBJECT_NAME";
    private static final String THEORY = "EPHEMERIS_TYPE";

    private static final Pattern CSV = Pattern.compile("(?i)MEAN[_ ]?MOTION[\" ]*[,;\t|]");
    private static final Pattern TLE_LINE = Pattern.compile("[12] [ \\dA-Z][ \\d]{3}\\d|[12] .{50}");
    private static final int TLE_WIDTH = 69;
    private static final int LONGEST_NAME = 100;

    /** The ephemeris type of SGP4-XP, whose elements look alike and mean something else. */
    private static final int SGP4_XP = 4;

    private final String source;
    private final Consumer<String> warnings;
    private final List<ElementSet> sets = new ArrayList<>();
    private int damaged;

    private ElementFiles(String source, Consumer<String> warnings) {
        this.source = source;
        this.warnings = warnings;
    }

    /** Returns a file's sound sets and warns of the others. It throws {@link InputException} if it has neither. */
    public static List<ElementSet> read(Path file, Consumer<String> warnings) throws IOException {
        String text = TextFiles.read(file, warnings);
        ElementFiles reader = new ElementFiles(file.toString(), warnings);
        if (Json.isJson(text)) {
            reader.jsonTable(text).rows().forEach(reader::addOmm);
        } else if (CSV.matcher(text).find()) {
            CsvTable.parse(reader.source, text, OMM.toArray(String[]::new))
                    .rows()
                    .forEach(reader::addOmm);
        } else {
            reader.addTles(text.lines().map(CsvTable::clean).toList());
        }
        if (reader.sets.isEmpty() && reader.damaged == 0) {
            throw InputException.in(
                    file, "there are no orbital elements. Give TLE, or OMM as CSV or JSON; XML and KVN are not read.");
        }
        return reader.sets;
    }

    private void addTles(List<String> lines) {
        String name = "";
        for (int i = 0; i < lines.size(); i++) {
            String first = lines.get(i);
            if (TLE_LINE.matcher(first).lookingAt()) {
                String place = source + ", line " + (i + 1);
                int next = i + 1;
                while (next < lines.size() && lines.get(next).isEmpty()) {
                    next++;
                }
                boolean paired = first.startsWith("1 ")
                        && next < lines.size()
                        && lines.get(next).startsWith("2 ");
                addTle(name, first, paired ? lines.get(next) : "", place);
                i = paired ? next : i;
                name = "";
            } else if (!first.isEmpty() && !first.startsWith("#")) {
                name = first.replaceFirst("^0 +", "");
            }
        }
    }

    private void addTle(String name, String first, String second, String place) {
        try {
            add(name, tle(first, second), place);
        } catch (InputException e) {
            leaveOut(name.isEmpty() ? first.substring(2, 7).strip() : name, place + ": " + e.getMessage());
        }
    }

    private static TLE tle(String first, String second) {
        if (second.isEmpty()) {
            throw new InputException("one of the two lines is missing.");
        }
        if (Math.min(first.length(), second.length()) < TLE_WIDTH) {
            throw new InputException("a line is shorter than " + TLE_WIDTH + " characters.");
        }
        String one = first.substring(0, TLE_WIDTH);
        String two = second.substring(0, TLE_WIDTH);
        try {
            // Only this checks the checksums.
            if (TLE.isFormatOK(one, two)) {
                return new TLE(one, two, ElementSet.CLOCK);
            }
        } catch (OrekitException | IllegalArgumentException e) {
            String cause = e instanceof OrekitException orekit ? orekit.getMessage(Locale.ENGLISH) : e.toString();
            throw new InputException(cause.lines().findFirst().orElse("").replaceFirst("[:.]?$", "."));
        }
        throw new InputException("a field is not in the columns where a TLE has it.");
    }

    private CsvTable jsonTable(String text) {
        List<String> columns = new ArrayList<>(OMM);
        columns.addAll(List.of(NAME, THEORY));
        CsvTable table = CsvTable.empty(source, new CsvHeader(1, 0, ','), columns);
        for (Json.Item item : Json.parse(source, text).items()) {
            table.addRow(item.line(), columns.stream().map(item::cell).toList());
        }
        return table;
    }

    private void addOmm(CsvRow row) {
        try {
            Instant epoch = TimeProperty.instant(row.require("EPOCH"))
                    .orElseThrow(() -> row.error("EPOCH", "is not a time such as 2026-03-07T14:05:30."));
            // SGP4 uses neither the launch, the counters nor the derivatives of the mean motion.
            TLE tle = new TLE(
                    (int) Station.number(row, "NORAD_CAT_ID", 0, 999_999_999),
                    'U',
                    0,
                    0,
                    "",
                    row.get(THEORY).equals(Integer.toString(SGP4_XP)) ? SGP4_XP : TLE.DEFAULT,
                    0,
                    ElementSet.date(epoch),
                    Station.number(row, "MEAN_MOTION", 0, 20) * 2 * Math.PI / 86_400,
                    0,
                    0,
                    Station.number(row, "ECCENTRICITY", 0, 1),
                    Math.toRadians(Station.number(row, "INCLINATION", 0, 180)),
                    Math.toRadians(Station.number(row, "ARG_OF_PERICENTER", -360, 360)),
                    Math.toRadians(Station.number(row, "RA_OF_ASC_NODE", -360, 360)),
                    Math.toRadians(Station.number(row, "MEAN_ANOMALY", -360, 360)),
                    0,
                    row.decimal("BSTAR").doubleValue(),
                    ElementSet.CLOCK);
            add(row.get(NAME), tle, row.place());
        } catch (InputException e) {
            leaveOut(row.get(row.get(NAME).isEmpty() ? "NORAD_CAT_ID" : NAME), String.valueOf(e.getMessage()));
        }
    }

    private void add(String name, TLE tle, String place) {
        if (tle.getEphemerisType() == SGP4_XP) {
            leaveOut(name + " " + tle.getSatelliteNumber(), place + ": these elements are for SGP4-XP, not SGP4.");
        } else {
            sets.add(new ElementSet(
                    name.isEmpty() ? Integer.toString(tle.getSatelliteNumber()) : printable(name), tle, place));
        }
    }

    private void leaveOut(String name, String fault) {
        damaged++;
        warnings.accept(fault + " The damaged set of '" + printable(name) + "' is left out.");
    }

    private static String printable(String name) {
        return name.replaceAll("\\p{Cc}", " ")
                .replaceFirst("(?<=^.{" + LONGEST_NAME + "}).+", "")
                .strip();
    }
}
