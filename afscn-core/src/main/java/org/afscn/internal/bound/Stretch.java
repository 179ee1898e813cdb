package org.afscn.internal.bound;

/**
 * Consecutive minutes of one pool of antennas, which have the consecutive cells {@code [from, to)} of a {@link Grid}.
 *
 * @param pool the pool's index
 * @param capacity the number of antennas in the pool
 * @param offset what must be added to a cell to give its minute
 */
public record Stretch(int pool, int capacity, int from, int to, long offset) {}
