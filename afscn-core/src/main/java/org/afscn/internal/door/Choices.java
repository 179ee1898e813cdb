package org.afscn.internal.door;

import java.util.Collection;
import org.afscn.InputException;
import org.afscn.internal.support.Names;

/** Answers a misspelt name in the library's words. */
public final class Choices {
    private Choices() {}

    /** Says that {@code name} is no known {@code kind}, and gives the nearest name that is. */
    public static String unknown(String kind, String name, Collection<String> valid) {
        return Names.unknown(kind, name, valid);
    }

    /** Returns the choice whose {@code toString()} is {@code name} in any case, or throws {@link InputException}. */
    public static <T> T choose(String kind, String name, Collection<T> choices) {
        return Names.choose(kind, name, choices);
    }
}
