package org.afscn.plugin.declared.source;

import java.util.Locale;

/** How enum constants are spelled in files and properties. */
public final class Spelling {
    private Spelling() {}

    /** Turns {@code NOT_RUN} into {@code not-run}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
