package org.afscn.plugin.goals.solve;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.afscn.internal.exact.Minutes;
import org.afscn.internal.support.InputException;
import org.afscn.search.Budget;
import org.jspecify.annotations.Nullable;

/** When a search must stop: after a time, or after a number of evaluations, which is repeatable. */
public sealed interface SearchLimit {
    /** Reads the two properties, of which at most one may be set. */
    static SearchLimit of(@Nullable String seconds, @Nullable Long evaluations) {
        if (evaluations == null) {
            return seconds == null ? Time.DEFAULT : Time.parse(seconds);
        }
        if (seconds != null) {
            throw new InputException(
                    "Set afscn.timeLimit or afscn.evaluations, not both: a run that a clock may stop is not repeatable.");
        }
        if (evaluations < 1) {
            throw new InputException("afscn.evaluations must be at least 1, not " + evaluations + ".");
        }
        return new Evaluations(evaluations);
    }

    /** Starts the budget of a solver that finds its own bound. */
    Budget whole();

    /** Starts the budget of a search that a separate bound follows. */
    Budget forSearch();

    /** Starts the budget of that bound. */
    Budget forBound(Duration searched);

    /** Returns the property that sets this limit. */
    String property();

    /** A time for search and bound together. */
    record Time(Duration limit) implements SearchLimit {
        private static final Time DEFAULT = new Time(Duration.ofSeconds(10));
        private static final Pattern SECONDS = Pattern.compile("\\d{0,8}[.,]?\\d{1,9}");

        private static Time parse(String text) {
            String seconds = text.strip();
            long nanos = SECONDS.matcher(seconds).matches()
                    ? (long) (Double.parseDouble(seconds.replace(',', '.')) * Minutes.SECOND)
                    : 0;
            if (nanos < 1 || nanos > Duration.ofDays(365).toNanos()) {
                throw new InputException(
                        "afscn.timeLimit must be a number of seconds above 0 and up to a year, such as 30 or 0.5, not '"
                                + text + "'.");
            }
            return new Time(Duration.ofNanos(nanos));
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

        @Override
        public String property() {
            return "afscn.timeLimit";
        }
    }

    /** A number of evaluations for the search. A separate bound has its own, so the algorithm gets them all. */
    record Evaluations(long count) implements SearchLimit {
        private static final long FOR_BOUND = 200_000;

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

        @Override
        public String property() {
            return "afscn.evaluations";
        }
    }
}
