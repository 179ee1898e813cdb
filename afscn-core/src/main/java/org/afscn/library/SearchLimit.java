package org.afscn.library;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.afscn.InputException;
import org.afscn.search.Budget;

/** When a search must stop: after a time, or after a number of evaluations, which is repeatable. */
sealed interface SearchLimit {
    /** Starts the budget of a solver that finds its own bound. */
    Budget whole();

    /** Starts the budget of a search that a separate bound follows. */
    Budget forSearch();

    /** Starts the budget of that bound. */
    Budget forBound(Duration searched);

    /** Returns whether no clock has a say. */
    default boolean repeatable() {
        return this instanceof Evaluations;
    }

    /** A time for search and bound together. */
    record Time(Duration limit) implements SearchLimit {
        public Time {
            if (limit.isNegative() || limit.isZero() || limit.toDays() > 365) {
                throw new InputException(
                        "afscn.timeLimit must be above 0 and up to a year, not " + limit.toSeconds() + " s.");
            }
        }

        @Override
        public Budget whole() {
            return Budget.ofTime(limit);
        }

        @Override
        public Budget forSearch() {
            return Budget.ofTime(limit.minus(boundShare()));
        }

        @Override
        public Budget forBound(Duration searched) {
            return Budget.ofTime(
                    Collections.max(List.of(limit.minus(searched), boundShare().plusNanos(1))));
        }

        /** A fifth, or up to half of a short limit, because the bound is useless until the JVM has warmed up. */
        private Duration boundShare() {
            Duration warmUp = Collections.min(List.of(Duration.ofSeconds(1), limit.dividedBy(2)));
            return Collections.max(List.of(warmUp, limit.dividedBy(5)));
        }
    }

    /** A number of evaluations for the search. A separate bound has its own, so the algorithm gets them all. */
    record Evaluations(long count) implements SearchLimit {
        private static final long FOR_BOUND = 200_000;

        public Evaluations {
            if (count < 1) {
                throw new InputException("afscn.evaluations must be at least 1, not " + count + ".");
            }
        }

        @Override
        public Budget whole() {
            return Budget.ofEvaluations(count);
        }

        @Override
        public Budget forSearch() {
            return whole();
        }

        @Override
        public Budget forBound(Duration searched) {
            return Budget.ofEvaluations(Math.max(count, FOR_BOUND));
        }
    }
}
