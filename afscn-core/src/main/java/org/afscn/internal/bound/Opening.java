package org.afscn.internal.bound;

/**
 * An alternative on a pool of antennas, in minutes and with the turnaround included.
 *
 * @param request the request's index in the day
 * @param pool the pool's index
 * @param first the minute at which the earliest block begins
 * @param last the minute at which the latest block begins
 * @param length the length of the block
 */
record Opening(int request, int pool, int first, int last, int length) {
    /** Returns the minute after the latest block. */
    int end() {
        return last + length;
    }
}
