package org.afscn.internal.solver.shared;

import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.afscn.search.Budget;

/**
 * The solver's limits: a budget of time or of evaluations, and a way to be cancelled. Work is counted in steps, of a
 * few nanoseconds each, which is what the phases' {@code STEPS_PER} constants estimate. A run that is limited by
 * evaluations never looks at the clock. Not thread-safe.
 */
public final class Effort {
    /** The steps that it costs to begin a short loop. */
    public static final int LOOP_OVERHEAD = 10;

    /** Makes an evaluation about as long as one run of the permutation builder on a day of the paper. */
    private static final int STEPS_PER_EVALUATION = 8_000;

    /** The nanoseconds that a first schedule may take beyond a time limit or a cancel. */
    private static final long GRACE = 250_000_000;

    /** Abandons a step for which the effort has no room. */
    public static final class Exhausted extends RuntimeException {
        private Exhausted() {
            super(null, null, false, false);
        }
    }

    private final Budget budget;
    private final boolean repeatable;
    private final BooleanSupplier cancelled;
    private final Runnable payment;
    private double end = 1;
    private double share = 1;
    private long steps;
    private long paid;
    private boolean remains = true;
    private OptionalLong stoppedAt = OptionalLong.empty();

    /**
     * Creates the effort of a run.
     *
     * @param repeatable whether the budget is one of evaluations, so that the result must not depend on the threads
     * @param cancelled is asked often, from any thread
     * @param payment spends one evaluation of the budget
     */
    public Effort(Budget budget, boolean repeatable, BooleanSupplier cancelled, Runnable payment) {
        this.budget = budget;
        this.repeatable = repeatable;
        this.cancelled = cancelled;
        this.payment = payment;
    }

    /** Returns an effort for another thread, which pays nothing, and ends with this one or once a condition holds. */
    public Effort beside(BooleanSupplier ended) {
        return new Effort(budget, repeatable, () -> ended.getAsBoolean() || !isAllowed(), () -> {});
    }

    public boolean isRepeatable() {
        return repeatable;
    }

    /** Under a time limit, keeps as much time back as has gone so far, but no more than half of what is left. */
    public void reserve() {
        double gone = repeatable ? 0 : budget.progress();
        end = Math.min(end, 1 - Math.min(gone, (1 - gone) / 2));
    }

    /** Lets the work go on until this share of what is left of the budget is gone. */
    public void allow(double shareOfRest) {
        share = end - Math.max(0, end - budget.progress()) * (1 - shareOfRest);
        remains = isAllowed();
    }

    private boolean isAllowed() {
        return budget.remains() && (share == 1 || budget.progress() < share) && !cancelled.getAsBoolean();
    }

    /** Returns whether more work is allowed, as of the last charge. */
    public boolean remains() {
        return remains;
    }

    /** Throws {@link Exhausted} unless more work is allowed. A long set-up calls this now and then. */
    public void proceed() {
        remains = remains && isAllowed();
        require();
    }

    /** As {@link #proceed}, as of the last charge. */
    public void require() {
        if (!remains) {
            throw new Exhausted();
        }
    }

    /** Returns whether the time is up or the run is cancelled. Any thread may ask. */
    public boolean isStopped() {
        return cancelled.getAsBoolean() || (!repeatable && budget.progress() >= 1);
    }

    /** Returns whether even the work that a valid result needs should be cut short. */
    public boolean isOverdue() {
        if (stoppedAt.isEmpty() && isStopped()) {
            stoppedAt = OptionalLong.of(System.nanoTime());
        }
        return stoppedAt.isPresent() && System.nanoTime() - stoppedAt.getAsLong() > GRACE;
    }

    /** Returns how much of the allowed budget is gone, from 0 to 1. */
    public double progress() {
        return Math.min(1, budget.progress() / share);
    }

    /** Accounts for work that has been done, and pays for it with the next {@link #charge}. */
    public void owe(long work) {
        steps += work;
    }

    /** Accounts for work that has been done. */
    public void charge(long work) {
        steps += work;
        while (remains && steps - paid >= STEPS_PER_EVALUATION) {
            paid += STEPS_PER_EVALUATION;
            if (budget.remains()) {
                payment.run();
            }
            remains = isAllowed();
        }
    }

    /** Returns all the work so far. */
    public long steps() {
        return steps;
    }

    /** Returns the evaluations that have been spent. */
    public long evaluations() {
        return budget.spent();
    }
}
