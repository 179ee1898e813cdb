package org.afscn.internal.judges.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.afscn.internal.files.schedule.ScheduleRow;
import org.afscn.internal.judges.validation.Validator;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Contact;
import org.afscn.problem.Schedule;
import org.afscn.problem.Schedule.Status;

/** Checks the columns status and overlap, where they are filled in. Any division of shared time that adds up will do. */
record StatusColumns(Schedule schedule, Function<Contact, ScheduleRow> rowOf) {
    /** Allows for overlaps that were rounded to six decimals. */
    private static final long TOLERANCE = Nanos.MINUTE / 1_000_000;

    /** Returns how a row disagrees with itself. */
    static Optional<Fault> contradiction(ScheduleRow row) {
        boolean placed = row.place().isPresent();
        if (row.status().isPresent() && placed == is(row, Status.BUMPED)) {
            String has = placed ? "an antenna and times" : "no antenna and times";
            return Optional.of(Fault.of(row, "is marked " + row.status().get() + ", but has " + has));
        }
        if (claim(row) < 0) {
            return Optional.of(Fault.of(row, "has a negative overlap"));
        }
        if (claim(row) > 0 && (!placed || is(row, Status.SCHEDULED))) {
            return Optional.of(overlap(row, placed ? "is marked scheduled" : "is bumped"));
        }
        return Optional.empty();
    }

    /** Returns how the rows of a valid schedule disagree with its contacts. */
    List<Fault> faults() {
        List<Fault> faults = new ArrayList<>();
        Map<Contact, Long> shared = Overlaps.shared(schedule.contacts());
        for (Contact contact : schedule.contacts()) {
            ScheduleRow row = rowOf.apply(contact);
            long most = shared.getOrDefault(contact, 0L);
            long charged = schedule.overlap(contact);
            if (most == 0 && (is(row, Status.OVERLAPPING) || claim(row) > 0)) {
                faults.add(Fault.of(row, "is said to overlap, but overlaps nothing"));
            } else if (claim(row) > most + TOLERANCE) {
                faults.add(overlap(row, "shares only " + minutes(most) + " with others"));
            } else if (is(row, Status.OVERLAPPING)
                    && row.overlap().orElse(1) == 0
                    && (charged == 0 || charged > TOLERANCE)) {
                faults.add(Fault.of(row, "is marked overlapping, but has an overlap of 0"));
            }
        }
        List<Contact> sharing =
                schedule.contacts().stream().filter(shared::containsKey).toList();
        Validator.doubleBookings(sharing.stream()
                        .filter(contact -> is(rowOf.apply(contact), Status.SCHEDULED))
                        .toList())
                .forEach(clash -> faults.add(new Fault(
                        rowOf.apply(clash.contact().orElseThrow()).line(), clash + " Both are marked scheduled.")));
        Overlaps.chains(sharing).forEach(chain -> wrongSum(chain).ifPresent(faults::add));
        return faults;
    }

    private Optional<Fault> wrongSum(List<Contact> chain) {
        List<ScheduleRow> rows = chain.stream().map(rowOf).toList();
        double excess = chain.stream()
                .mapToDouble(contact -> claim(rowOf.apply(contact)) - schedule.overlap(contact))
                .sum();
        if (Math.abs(excess) <= (double) TOLERANCE * chain.size()
                || rows.stream().anyMatch(row -> row.overlap().isEmpty() && !is(row, Status.SCHEDULED))) {
            return Optional.empty();
        }
        return Optional.of(Fault.of(
                rows.get(rows.size() - 1),
                "and the requests chained to it have overlaps that add up to " + minutes((long) Math.abs(excess))
                        + (excess > 0 ? " more" : " less") + " than they do overlap"));
    }

    private static Fault overlap(ScheduleRow row, String objection) {
        return Fault.of(row, "has an overlap of " + minutes(claim(row)) + ", but " + objection);
    }

    private static long claim(ScheduleRow row) {
        return row.overlap().orElse(0);
    }

    private static boolean is(ScheduleRow row, Status status) {
        return row.status().equals(Optional.of(status));
    }

    private static String minutes(long nanos) {
        return Nanos.readableMinutes(nanos).toPlainString() + " min";
    }
}
