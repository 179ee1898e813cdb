package org.afscn.internal.bound;

/**
 * The blocks that a request may take under one usable alternative, in minutes and with the turnaround included.
 *
 * @param request the request's index in the day
 * @param first the minute at which the earliest block begins
 * @param last the minute at which the latest block begins
 * @param length the length of a block
 */
record Opening(int request, long first, long last, long length) {
    /** Returns the minute after the latest block. */
    long end() {
        return last + length;
    }

    /** Returns the block that begins at a minute. */
    Block at(long from) {
        return new Block(request, from, from + length);
    }
}
