package org.afscn.internal.files.schedule;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.afscn.problem.Contact;
import org.afscn.problem.Period;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;
import org.afscn.problem.TimeForm;

/**
 * What one row of a schedule file says, true or not. Its names need not be those of any problem.
 *
 * @param place where and when, unless the row leaves that blank
 * @param overlap in nanoseconds
 */
public record ScheduleRow(
        long line, String request, Optional<Place> place, Optional<Schedule.Status> status, OptionalLong overlap) {
    /**
     * The place of a contact.
     *
     * @param antennas the first, then the further ones
     * @param period as written, so it may end before it starts
     */
    public record Place(List<String> antennas, Period period, TimeForm form) {
        public Contact contactOf(Request request) {
            return Contact.on(antennas, request, period, form);
        }
    }
}
