package org.afscn.plugin.goals.solve;

import java.math.BigDecimal;
import java.time.Duration;
import org.afscn.InputException;
import org.afscn.library.SolveJob;
import org.jspecify.annotations.Nullable;

/** The two properties that end a search, of which at most one may be set. */
public final class LimitProperties {
    private LimitProperties() {}

    /** Gives a job its limit, and returns the name of the property for it. */
    public static String apply(SolveJob job, @Nullable String seconds, @Nullable Long evaluations) {
        if (evaluations != null && seconds != null) {
            throw new InputException(
                    "Set afscn.timeLimit or afscn.evaluations, not both: a run that a clock may stop is not repeatable.");
        }
        if (evaluations != null) {
            job.evaluations(evaluations);
            return "afscn.evaluations";
        }
        if (seconds != null) {
            job.timeLimit(parse(seconds));
        }
        return "afscn.timeLimit";
    }

    private static Duration parse(String seconds) {
        if (!seconds.strip().matches("\\d{0,8}[.,]\\d{1,9}|\\d{1,9}")) {
            throw new InputException(
                    "afscn.timeLimit must be a number of seconds, such as 30 or 0.5, not '" + seconds + "'.");
        }
        return Duration.ofNanos(new BigDecimal(seconds.strip().replace(',', '.'))
                .movePointRight(9)
                .longValueExact());
    }
}
