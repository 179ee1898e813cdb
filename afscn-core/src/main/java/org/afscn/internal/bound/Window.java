package org.afscn.internal.bound;

/**
 * The blocks that a request may take on one pool, in cells of a {@link Grid}.
 *
 * @param first the cell at which the earliest block begins
 * @param last the cell at which the latest block begins
 * @param length the cells in a block, at least one
 * @param pool the pool's index
 * @param minute the minute of the cell {@code first}
 */
public record Window(int first, int last, int length, int pool, int minute) {
    /** Returns the cell after the latest block. */
    public int end() {
        return last + length;
    }

    /** Returns the minute of one of this window's cells. */
    public int minuteOf(int cell) {
        return minute + (cell - first);
    }
}
