package org.afscn.plugin.judging.suite;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.afscn.internal.paper.generator.StandIn;
import org.afscn.plugin.declared.days.DayLibrary;
import org.afscn.plugin.declared.days.Origin;
import org.afscn.plugin.declared.study.Profile;
import org.afscn.plugin.declared.study.Study;

/**
 * The profile of a build that names none. Long runs on stand-ins reproduce nothing, so without any real day it is the
 * preview, provided that the studies declare one and the user has not picked among them. Otherwise it is standard.
 */
final class DefaultProfile {
    private DefaultProfile() {}

    static Selection applyTo(Selection asked, Catalog catalog, DayLibrary days) {
        if (asked.profileNamed()) {
            return asked;
        }
        boolean preview = asked.studies().isEmpty() && declarePreview(catalog.studies()) && !hasRealDay(days);
        return asked.with(preview ? Profile.PREVIEW : Profile.STANDARD);
    }

    /** A project that has studies of its own runs only those. */
    private static boolean declarePreview(List<Study> studies) {
        boolean hasOwn = studies.stream().anyMatch(Study::own);
        return studies.stream()
                .filter(study -> study.own() == hasOwn)
                .map(Study::protocols)
                .anyMatch(protocols -> !Objects.equals(protocols.get(Profile.PREVIEW), protocols.get(Profile.QUICK)));
    }

    private static boolean hasRealDay(DayLibrary days) {
        return Stream.of(StandIn.values())
                .anyMatch(standIn -> days.get(standIn.paperDay()).origin() == Origin.REAL);
    }
}
