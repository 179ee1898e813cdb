package org.afscn.internal.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afscn.internal.exact.Contact;
import org.afscn.internal.exact.ExactSchedule;
import org.afscn.internal.exact.Minutes;
import org.afscn.internal.exact.Status;
import org.afscn.internal.format.ScheduleRow;

/**
 * Checks what the columns status and overlap claim, where they are filled in. Another tool may charge shared time to
 * the other request of a pair, so any division of it is accepted, provided that it adds up.
 */
final class StatusColumns {
    /** Allows for overlaps that were rounded to six decimals. */
    private static final long TOLERANCE = Minutes.MINUTE / 1_000_000;

    private final ExactSchedule schedule;
    private final Map<String, ScheduleRow> rowOf;

    StatusColumns(ExactSchedule schedule, Map<String, ScheduleRow> rowOf) {
        this.schedule = schedule;
        this.rowOf = rowOf;
    }

    /** Returns the rows that disagree with themselves. */
    List<Violation> contradictions() {
        return rowOf.values().stream()
                .flatMap(row -> contradiction(row).map(cause -> violation(row, cause)).stream())
                .toList();
    }

    private static Optional<String> contradiction(ScheduleRow row) {
        boolean placed = row.slot().isPresent();
        long overlap = row.overlap().orElse(0);
        if (row.status().isPresent() && placed == is(row, Status.BUMPED)) {
            return Optional.of(
                    "is marked " + row.status().get() + ", but has " + (placed ? "an" : "no") + " antenna and times.");
        }
        if (overlap < 0) {
            return Optional.of("has a negative overlap.");
        }
        if (overlap > 0 && (!placed || is(row, Status.SCHEDULED))) {
            return Optional.of(
                    "has an overlap of " + minutes(overlap) + ", but is " + (placed ? "marked scheduled." : "bumped."));
        }
        return Optional.empty();
    }

    /** Returns the rows that disagree with the contacts. */
    List<Violation> wrongAmounts() {
        List<Contact> calledClear = schedule.contacts().stream()
                .filter(contact -> is(row(contact), Status.SCHEDULED))
                .toList();
        List<Violation> violations =
                new ArrayList<>(Audit.clashes(calledClear, rowOf, ", but both are marked scheduled."));
        for (List<Contact> chain : chains()) {
            ScheduleRow last = row(chain.get(chain.size() - 1));
            if (chain.size() == 1
                    && (is(last, Status.OVERLAPPING) || last.overlap().orElse(0) > 0)) {
                violations.add(violation(last, "is said to overlap, but overlaps nothing."));
            } else {
                checkShares(chain, violations);
            }
        }
        return violations;
    }

    private void checkShares(List<Contact> chain, List<Violation> violations) {
        double excess = 0;
        for (int i = 0; i < chain.size(); i++) {
            Contact contact = chain.get(i);
            ScheduleRow row = row(contact);
            long charged = schedule.overlap(contact.request());
            long claimed = row.overlap().orElse(0);
            long shared = charged + sharedWithLater(chain, i, contact.from() + charged, claimed - charged);
            if (claimed > shared + TOLERANCE) {
                violations.add(violation(
                        row,
                        "has an overlap of " + minutes(claimed) + ", but shares only " + minutes(shared)
                                + " with others."));
            }
            if (is(row, Status.OVERLAPPING)
                    && row.overlap().isPresent()
                    && claimed == 0
                    && (charged == 0 || charged > TOLERANCE)) {
                violations.add(violation(row, "is marked overlapping, but has an overlap of 0."));
            }
            excess += claimed - charged;
        }
        List<ScheduleRow> rows = chain.stream().map(this::row).toList();
        boolean allStated = rows.stream().allMatch(row -> row.overlap().isPresent() || is(row, Status.SCHEDULED));
        if (allStated && Math.abs(excess) > (double) TOLERANCE * chain.size()) {
            violations.add(violation(
                    rows.get(rows.size() - 1),
                    "and the requests chained to it on " + chain.get(0).antenna() + " have overlaps that add up to "
                            + minutes((long) Math.abs(excess)) + (excess > 0 ? " more" : " less")
                            + " than they do overlap."));
        }
    }

    /** Returns how much of a block, from a time on, later blocks cover. It stops counting once that is enough. */
    private static long sharedWithLater(List<Contact> chain, int index, long from, long enough) {
        long to = chain.get(index).to();
        long countedUntil = from;
        long shared = 0;
        for (int i = index + 1; i < chain.size() && chain.get(i).from() < to && shared < enough; i++) {
            shared += chain.get(i).shared(countedUntil, to);
            countedUntil = Math.max(countedUntil, chain.get(i).to());
        }
        return shared;
    }

    /** Returns the runs of blocks on one antenna in which each overlaps an earlier one. */
    private List<List<Contact>> chains() {
        List<List<Contact>> chains = new ArrayList<>();
        Map<String, List<Contact>> open = new HashMap<>();
        for (Contact contact : schedule.contacts()) {
            List<Contact> chain = open.get(contact.antenna());
            if (chain == null || schedule.overlap(contact.request()) == 0) {
                chain = new ArrayList<>();
                chains.add(chain);
                // An empty block may lie within a chain, which goes on after it.
                if (contact.from() < contact.to()) {
                    open.put(contact.antenna(), chain);
                }
            }
            chain.add(contact);
        }
        return chains;
    }

    private ScheduleRow row(Contact contact) {
        return requireNonNull(rowOf.get(contact.request().name()));
    }

    private static boolean is(ScheduleRow row, Status status) {
        return row.status().equals(Optional.of(status));
    }

    private static Violation violation(ScheduleRow row, String predicate) {
        return new Violation(row.line(), row.request() + " " + predicate);
    }

    private static String minutes(long nanos) {
        return Minutes.rounded(nanos).toPlainString() + " min";
    }
}
