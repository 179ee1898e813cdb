package org.afscn.library;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Objective;

/** How far a search has come, by its own account. Only its {@link Result} is checked. Immutable. */
public final class Progress {
    private final Standing standing;
    private final Duration elapsed;
    private final boolean finished;

    Progress(Objective objective, double value, double bound, Duration elapsed) {
        standing = new Standing(
                objective,
                Nanos.readable(BigDecimal.valueOf(value), RoundingMode.HALF_EVEN),
                Standing.bound(BigDecimal.valueOf(Math.max(0, bound))),
                false);
        this.elapsed = elapsed;
        finished = false;
    }

    Progress(Result result) {
        standing = new Standing(result.objective(), result.value(), result.lowerBound(), result.optimal());
        elapsed = result.elapsed();
        finished = true;
    }

    /** Returns whether the search has ended, so that these are the figures of the result. */
    public boolean finished() {
        return finished;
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

    /** Returns a phrase such as "12 conflicts, lower bound 9". */
    @Override
    public String toString() {
        return standing.amount() + ", lower bound " + lowerBound().toPlainString();
    }
}
