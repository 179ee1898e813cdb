package org.afscn.internal.files.schedule;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.afscn.internal.files.CsvRow;
import org.afscn.internal.files.CsvTable;
import org.afscn.internal.files.CsvText;
import org.afscn.internal.files.TextFiles;
import org.afscn.internal.files.time.Conventions;
import org.afscn.internal.files.time.DateOrder;
import org.afscn.internal.files.time.Time;
import org.afscn.internal.files.time.TimeCells;
import org.afscn.internal.files.time.TimeColumn;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Contact;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;

/** Writes and reads a schedule as CSV: a row for each request, two if it is split, with times in the day's form. */
public final class ScheduleCsv {
    private static final List<String> COLUMNS = List.of("request", "antenna", "start", "end", "status", "overlap");
    private static final long LONGEST_OVERLAP = 50_000_000;

    private ScheduleCsv() {}

    public static String toCsv(Schedule schedule) {
        boolean arrays = schedule.problem().requests().stream()
                .flatMap(request -> request.windows().stream())
                .anyMatch(window -> window.antennas().size() > 1);
        CsvText csv = new CsvText(row(COLUMNS, arrays, "with"));
        for (Request request : schedule.problem().requests()) {
            String status = schedule.status(request).toString();
            if (schedule.contacts(request).isEmpty()) {
                csv.row(row(List.of(request.name(), "", "", "", status, "0"), arrays, ""));
            }
            for (Contact contact : schedule.contacts(request)) {
                List<String> cells = List.of(
                        request.name(),
                        contact.antenna(),
                        contact.form().format(contact.period().start()),
                        contact.form().format(contact.period().end()),
                        status,
                        Nanos.readableMinutes(schedule.overlap(contact)).toPlainString());
                List<String> further = contact.antennas().stream().skip(1).toList();
                csv.row(row(cells, arrays, String.join("+", further)));
            }
        }
        return csv.toString();
    }

    /** Reads the rows of a schedule, without judging them. The problem only says how to read their times. */
    public static List<ScheduleRow> read(Path file, Problem problem) throws IOException {
        return parse(file.toString(), TextFiles.read(file), problem);
    }

    /** As {@link #read}, from text that messages call {@code source}. */
    public static List<ScheduleRow> parse(String source, String text, Problem problem) {
        List<CsvRow> rows = CsvTable.parse(source, text, "request", "antenna", "start", "end")
                .rows();
        Optional<DateOrder> order =
                TimeCells.dateOrder(rows.stream().flatMap(row -> Stream.of(row.get("start"), row.get("end"))));
        TimeCells times = new TimeCells(new Conventions(Optional.empty(), order, Optional.empty()), problem);
        return rows.stream()
                .map(row -> new ScheduleRow(
                        row.line(),
                        row.name("request"),
                        place(row, times),
                        row.get("status").isEmpty()
                                ? Optional.empty()
                                : Optional.of(row.choice("status", List.of(Schedule.Status.values()))),
                        overlap(row)))
                .toList();
    }

    /** The column {@code with} comes last, so that the others are where they are in every schedule. */
    private static List<String> row(List<String> cells, boolean arrays, String with) {
        return arrays ? Stream.concat(cells.stream(), Stream.of(with)).toList() : cells;
    }

    private static OptionalLong overlap(CsvRow row) {
        if (row.get("overlap").isEmpty()) {
            return OptionalLong.empty();
        }
        if (Math.abs(row.decimal("overlap").doubleValue()) > LONGEST_OVERLAP) {
            throw row.error("overlap", "is beyond the limit of " + LONGEST_OVERLAP + " minutes.");
        }
        return OptionalLong.of(Nanos.ofMinutes(row.decimal("overlap")));
    }

    private static Optional<ScheduleRow.Place> place(CsvRow row, TimeCells times) {
        if (Stream.of("antenna", "start", "end")
                .allMatch(column -> row.get(column).isEmpty())) {
            return Optional.empty();
        }
        List<String> antennas = new ArrayList<>(List.of(row.name("antenna")));
        antennas.addAll(row.names("with"));
        Time start = times.time(row, TimeColumn.plain("start"));
        Period period = new Period(
                start.nanos(), times.time(row, TimeColumn.plain("end")).nanos());
        return Optional.of(new ScheduleRow.Place(List.copyOf(antennas), period, start.form()));
    }
}
