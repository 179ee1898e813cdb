package org.afscn.internal.exact;

/** A {@link org.afscn.model.Downtime} in nanoseconds. */
public record Outage(String antenna, long from, long to) implements Period {}
