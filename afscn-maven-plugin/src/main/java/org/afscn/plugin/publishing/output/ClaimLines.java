package org.afscn.plugin.publishing.output;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afscn.plugin.judging.claim.ClaimGroup;
import org.afscn.plugin.judging.claim.ClaimResult;
import org.afscn.plugin.judging.claim.Support;

/** What a summary says about a group of claims. */
final class ClaimLines {
    private ClaimLines() {}

    /** Returns the totals, in ASCII for the log. */
    static String totals(ClaimGroup<ClaimResult> group) {
        return group.title().replace('’', '\'') + ": "
                + Stream.of(Support.values())
                        .map(support -> group.claims().stream()
                                        .filter(claim -> claim.support() == support)
                                        .count()
                                + " " + support)
                        .collect(Collectors.joining(", "));
    }

    /** Returns a line for each claim that was tested. */
    static List<String> tested(ClaimGroup<ClaimResult> group) {
        return group.claims().stream()
                .filter(claim -> claim.support() != Support.UNTESTED)
                .map(claim -> claim.support() + " (" + claim.basis() + "): "
                        + claim.claim().statement())
                .toList();
    }
}
