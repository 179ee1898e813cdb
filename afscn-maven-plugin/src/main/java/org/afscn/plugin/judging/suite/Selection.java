package org.afscn.plugin.judging.suite;

import java.util.List;
import java.util.regex.Pattern;
import org.afscn.InputException;
import org.afscn.plugin.declared.study.Profile;
import org.jspecify.annotations.Nullable;

/**
 * What a build was asked to run.
 *
 * @param studies the names to keep, or none for the default
 * @param days the names to keep, or none for all
 * @param requireData whether it is a fault for a public day to be absent
 * @param profileNamed whether the user named the profile. If not, a {@link DefaultProfile} takes its place.
 */
public record Selection(
        Profile profile,
        List<String> studies,
        List<String> days,
        long seed,
        boolean requireData,
        boolean profileNamed) {
    public Selection(Profile profile, List<String> studies, List<String> days, long seed, boolean requireData) {
        this(profile, studies, days, seed, requireData, true);
    }

    Selection with(Profile other) {
        return new Selection(other, studies, days, seed, requireData);
    }

    /** Splits a comma-separated filter. One that is not given is empty, but one of commas alone is a mistake. */
    public static List<String> filter(String property, @Nullable String text) {
        if (text == null || text.isBlank()) {
            return List.of();
        }
        List<String> names = Pattern.compile(",")
                .splitAsStream(text)
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.isEmpty()) {
            throw new InputException(property + " is '" + text + "', which names nothing.");
        }
        return names;
    }
}
