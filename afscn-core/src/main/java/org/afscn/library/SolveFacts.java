package org.afscn.library;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.afscn.problem.Contact;

/**
 * How a schedule came about.
 *
 * @param reading what the input held
 * @param previous the contacts of the schedule that was replanned
 * @param elapsed the time of search and bound
 * @param gridSeconds the step that was asked for, or 0 if the search chose
 */
record SolveFacts(
        Optional<Input> input,
        Optional<Reading> reading,
        Optional<List<Contact>> previous,
        String algorithm,
        long seed,
        long evaluations,
        Duration elapsed,
        int gridSeconds) {
    /** Stands for the unknown origin of a schedule that was only judged. */
    static final SolveFacts NONE =
            new SolveFacts(Optional.empty(), Optional.empty(), Optional.empty(), "", 0, 0, Duration.ZERO, 0);
}
