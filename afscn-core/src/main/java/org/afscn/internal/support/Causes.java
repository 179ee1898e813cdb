package org.afscn.internal.support;

import java.util.Objects;
import java.util.stream.Stream;

/** The chain of causes behind an exception. */
public final class Causes {
    /** Causes may form a ring. */
    private static final int LONGEST_CHAIN = 20;

    private Causes() {}

    /** Returns the exception, then its cause, and so on. */
    public static Stream<Throwable> of(Throwable thrown) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).limit(LONGEST_CHAIN);
    }
}
