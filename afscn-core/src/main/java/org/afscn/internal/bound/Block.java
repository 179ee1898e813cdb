package org.afscn.internal.bound;

/**
 * The minutes {@code [from, to)} that a request occupies, turnaround included.
 *
 * @param request the request's index in the day
 */
record Block(int request, long from, long to) {}
