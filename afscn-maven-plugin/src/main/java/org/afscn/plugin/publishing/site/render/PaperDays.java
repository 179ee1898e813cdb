package org.afscn.plugin.publishing.site.render;

import java.util.stream.Stream;
import org.afscn.internal.paper.generator.StandIn;

/** The names of the paper's days and of their stand-ins. */
public final class PaperDays {
    private PaperDays() {}

    public static boolean contains(String name) {
        return Stream.of(StandIn.values())
                .anyMatch(standIn ->
                        standIn.paperDay().equals(name) || standIn.name().equals(name));
    }
}
