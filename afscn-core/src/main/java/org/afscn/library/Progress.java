package org.afscn.library;

import java.math.BigDecimal;
import java.time.Duration;

/** How far a search has come, by its own account. Only its {@link Result} is checked. Immutable. */
public final class Progress {
    private final Standing standing;
    private final Duration elapsed;

    Progress(Standing standing, Duration elapsed) {
        this.standing = standing;
        this.elapsed = elapsed;
    }

    /** Returns the value of the best schedule so far. */
    public BigDecimal value() {
        return standing.value();
    }

    /** Returns the highest lower bound so far. */
    public BigDecimal lowerBound() {
        return standing.lowerBound();
    }

    /** Returns the time since the search began. */
    public Duration elapsed() {
        return elapsed;
    }

    @Override
    public String toString() {
        return "After " + elapsed.toSeconds() + " s: " + standing.amount() + ", with a lower bound of about "
                + lowerBound().toPlainString() + ".";
    }
}
