package org.afscn.internal.solver.shared;

/**
 * One method of working on a {@link Search}, which improves its schedule, its bound or both. Phases take turns,
 * so none needs to know of the others. A phase does its heavy set-up in its first step.
 */
public interface Phase {
    /** Returns how much of the work this phase wants beside the others. That is 0 if it does not apply, or is done. */
    double share();

    /** Returns the work that the other phases should do first, because they are likely to need less than this one's set-up. */
    default long delay() {
        return 0;
    }

    /** Does the next unit of its work, such as a round, and charges that to the effort. It ends early if the effort does. */
    void advance();
}
