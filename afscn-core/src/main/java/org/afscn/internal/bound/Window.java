package org.afscn.internal.bound;

/**
 * The blocks that a request may take under one alternative, in cells of a {@link Grid}.
 *
 * @param first the cell at which the earliest block begins
 * @param last the cell at which the latest block begins
 * @param length the cells in a block, at least one
 * @param stretch where the cells lie
 */
public record Window(int first, int last, int length, Stretch stretch) {}
