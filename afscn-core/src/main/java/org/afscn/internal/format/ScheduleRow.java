package org.afscn.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.afscn.internal.exact.Contact;
import org.afscn.internal.exact.ExactRequest;
import org.afscn.internal.exact.ExactSchedule;
import org.afscn.internal.exact.Status;
import org.afscn.internal.exact.TimeForm;

/**
 * What one row of a schedule file says, true or not.
 *
 * @param slot where and when, unless the row leaves that blank
 * @param overlap in nanoseconds
 */
public record ScheduleRow(
        long line, String request, Optional<Slot> slot, Optional<Status> status, OptionalLong overlap) {
    /** An antenna and the times of a contact on it. */
    public record Slot(String antenna, long start, long end, TimeForm form) {
        public Contact contactOf(ExactRequest request) {
            return new Contact(request, antenna, start, end, form);
        }
    }

    /** Returns the places that a schedule gives its requests, numbered as in its file. */
    public static List<ScheduleRow> listOf(ExactSchedule schedule) {
        List<ScheduleRow> rows = new ArrayList<>();
        for (ExactRequest request : schedule.day().requests()) {
            Optional<Slot> slot = schedule.contact(request)
                    .map(contact -> new Slot(contact.antenna(), contact.start(), contact.end(), contact.form()));
            rows.add(new ScheduleRow(rows.size() + 2L, request.name(), slot, Optional.empty(), OptionalLong.empty()));
        }
        return rows;
    }
}
