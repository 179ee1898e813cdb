package org.afscn.internal.judges.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.afscn.internal.files.schedule.ScheduleRow;
import org.afscn.internal.judges.validation.Validator;
import org.afscn.internal.judges.validation.Violation;
import org.afscn.problem.Contact;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;

/** The schedule that the rows of a file describe, and every fault in them. */
public final class Audit {
    private final List<Fault> faults = new ArrayList<>();
    private final Map<String, ScheduleRow> firstRows = new HashMap<>();
    private final IdentityHashMap<Contact, ScheduleRow> contactRows = new IdentityHashMap<>();
    private final List<Contact> contacts = new ArrayList<>();
    private final Schedule schedule;

    public Audit(Problem problem, Objective objective, List<ScheduleRow> rows) {
        for (ScheduleRow row : rows) {
            problem.request(row.request())
                    .ifPresentOrElse(
                            request -> add(row, request), () -> faults.add(Fault.of(row, "is no request of this day")));
        }
        problem.requests().stream()
                .filter(request -> !firstRows.containsKey(request.name()))
                .forEach(request ->
                        faults.add(new Fault(Fault.NO_LINE, request + " has no row. A bumped request needs one too.")));
        schedule = Schedule.of(problem, contacts);
        Validator.violations(schedule, objective).forEach(this::add);
        // Amounts can be judged only where the contacts are right; otherwise each mistake would be listed twice.
        if (faults.isEmpty()) {
            faults.addAll(new StatusColumns(schedule, contact -> requireNonNull(contactRows.get(contact))).faults());
        }
    }

    private void add(ScheduleRow row, Request request) {
        ScheduleRow first = firstRows.putIfAbsent(row.request(), row);
        if (first != null
                && (request.minPiece().isEmpty()
                        || first.place().isEmpty()
                        || row.place().isEmpty())) {
            faults.add(Fault.of(row, "already has a row, on line " + first.line()));
            return;
        }
        StatusColumns.contradiction(row).ifPresent(faults::add);
        if (row.place().isPresent()) {
            Contact contact = row.place().get().contactOf(request);
            contacts.add(contact);
            contactRows.put(contact, row);
        }
    }

    private void add(Violation violation) {
        ScheduleRow row = violation.contact().isPresent()
                ? contactRows.get(violation.contact().get())
                : firstRows.get(violation.request().name());
        if (row != null) {
            faults.add(new Fault(row.line(), violation.cause()));
        }
    }

    /** Returns the contacts of the rows, which are a valid schedule if there are no faults. */
    public Schedule schedule() {
        return schedule;
    }

    /** Returns the faults by line. */
    public List<Fault> faults() {
        return faults.stream().sorted(Comparator.comparingLong(Fault::line)).toList();
    }
}
