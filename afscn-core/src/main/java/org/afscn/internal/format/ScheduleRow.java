package org.afscn.internal.format;

import org.afscn.internal.exact.Contact;
import org.afscn.internal.exact.ExactRequest;
import java.util.Optional;
import java.util.OptionalLong;
import org.afscn.internal.exact.Status;
import org.afscn.internal.exact.TimeForm;

/**
 * What one row of a schedule file says, true or not.
 *
 * @param slot where and when, unless the row leaves that blank
 * @param overlap in nanoseconds
 */
public record ScheduleRow(long line, String request, Optional<Slot> slot, Optional<Status> status, OptionalLong overlap) {
    /** An antenna and the times of a contact on it. */
    public record Slot(String antenna, long start, long end, TimeForm form) {
        public Contact contactOf(ExactRequest request) {
            return new Contact(request, antenna, start, end, form);
        }
    }
}
