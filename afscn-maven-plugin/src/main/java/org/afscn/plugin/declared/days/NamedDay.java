package org.afscn.plugin.declared.days;

import org.afscn.model.Day;

/**
 * A day and where it came from.
 *
 * @param name what the day is called in results. A stand-in keeps its own name, such as {@code SA1}.
 * @param slot the paper's day whose place it fills, such as {@code A1}, or its own name
 * @param source a short description for readers, without an absolute path
 */
public record NamedDay(String name, Origin origin, String slot, Day day, String source) {}
