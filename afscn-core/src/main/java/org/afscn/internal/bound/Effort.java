package org.afscn.internal.bound;

import org.afscn.search.Budget;

/**
 * Converts work into evaluations of a budget. Work is counted in steps, about one for each cell that a loop visits, so
 * a run that is limited by evaluations never looks at the clock.
 */
public final class Effort {
    /** The steps that it costs to begin a short loop. */
    public static final int LOOP_OVERHEAD = 10;

    /** Makes an evaluation about as long as one run of the permutation builder on a day of the paper. */
    private static final int STEPS_PER_EVALUATION = 8_000;

    private final Budget budget;
    private final Runnable payment;
    private long unpaid;
    private boolean remains;

    public Effort(Budget budget) {
        this(budget, budget::spend);
    }

    /** Creates an effort that runs {@code payment} to spend one evaluation, and only while the budget remains. */
    public Effort(Budget budget, Runnable payment) {
        this.budget = budget;
        this.payment = payment;
        remains = budget.remains();
    }

    /** Accounts for work that has been done, and pays for it with the next {@link #charge}. */
    public void owe(long steps) {
        unpaid += steps;
    }

    /** Accounts for work that has been done. */
    public void charge(long steps) {
        unpaid += steps;
        while (remains && unpaid >= STEPS_PER_EVALUATION) {
            unpaid -= STEPS_PER_EVALUATION;
            remains = budget.remains();
            if (remains) {
                payment.run();
                remains = budget.remains();
            }
        }
    }

    /** Returns whether more work is allowed. */
    public boolean remains() {
        return remains;
    }
}
