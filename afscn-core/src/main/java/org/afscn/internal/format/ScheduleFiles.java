package org.afscn.internal.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.afscn.internal.exact.Contact;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.exact.ExactRequest;
import org.afscn.internal.exact.ExactSchedule;
import org.afscn.internal.exact.Minutes;
import org.afscn.internal.exact.Status;

/** Writes and reads a schedule as CSV, with one row per request and times in the form of the day file. */
public final class ScheduleFiles {
    private static final List<String> SLOT_COLUMNS = List.of("antenna", "start", "end");

    private ScheduleFiles() {}

    public static String toCsv(ExactSchedule schedule) {
        CsvText csv = new CsvText("request", "antenna", "start", "end", "status", "overlap");
        for (ExactRequest request : schedule.day().requests()) {
            Optional<Contact> contact = schedule.contact(request);
            csv.row(
                    request.name(),
                    contact.map(Contact::antenna).orElse(""),
                    contact.map(placed -> placed.form().format(placed.start())).orElse(""),
                    contact.map(placed -> placed.form().format(placed.end())).orElse(""),
                    schedule.status(request),
                    Minutes.rounded(schedule.overlap(request)));
        }
        return csv.toString();
    }

    /** Reads the rows of a schedule for a day, without judging them. */
    public static List<ScheduleRow> read(Path file, ExactDay day) throws IOException {
        return parse(file.toString(), TextFiles.read(file), day);
    }

    /** As {@link #read}, from text that messages call {@code source}. */
    public static List<ScheduleRow> parse(String source, String text, ExactDay day) {
        TimeCells times = new TimeCells(day);
        return CsvTable.parse(source, text, "request", "antenna", "start", "end").rows().stream()
                .map(row -> new ScheduleRow(
                        row.line(),
                        row.name("request"),
                        slot(row, times),
                        row.get("status").isEmpty()
                                ? Optional.empty()
                                : Optional.of(row.choice("status", List.of(Status.values()))),
                        row.get("overlap").isEmpty()
                                ? OptionalLong.empty()
                                : OptionalLong.of(TimeCells.minutes(row, "overlap"))))
                .toList();
    }

    private static Optional<ScheduleRow.Slot> slot(CsvRow row, TimeCells times) {
        if (SLOT_COLUMNS.stream().allMatch(column -> row.get(column).isEmpty())) {
            return Optional.empty();
        }
        String antenna = row.name("antenna");
        Time start = times.time(row, "start");
        return Optional.of(new ScheduleRow.Slot(
                antenna, start.nanos(), times.time(row, "end").nanos(), start.form()));
    }
}
