package org.afscn.internal.bound;

/**
 * The minutes {@code [from, to)} that a request occupies on a pool, turnaround included.
 *
 * @param request the request's index in the day
 * @param pool the pool's index
 */
record Block(int request, int pool, int from, int to) {}
