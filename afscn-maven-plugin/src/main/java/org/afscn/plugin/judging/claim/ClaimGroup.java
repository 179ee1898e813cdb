package org.afscn.plugin.judging.claim;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Claims that are shown and counted together, such as the paper's.
 *
 * @param <T> a claim as it is declared, judged or shown
 * @param untestable the statements that have no claim
 */
public record ClaimGroup<T>(String title, List<T> claims, List<Untestable> untestable) {
    static final String PAPER = "The paper’s claims";
    static final String OWN = "Claims of our own";

    /** A statement that cannot have a claim, and why. */
    public record Untestable(String section, String statement, String reason) {}

    /** Joins the groups of one title. The paper's comes first, and the rest keep their order. */
    public static <T> List<ClaimGroup<T>> merge(List<ClaimGroup<T>> groups) {
        Map<String, ClaimGroup<T>> byTitle = new LinkedHashMap<>();
        Stream.concat(
                        groups.stream().filter(ClaimGroup::isPaper),
                        groups.stream().filter(one -> !one.isPaper()))
                .forEachOrdered(group -> byTitle.merge(
                        group.title,
                        group,
                        (first, second) -> new ClaimGroup<>(
                                first.title,
                                concat(first.claims, second.claims),
                                concat(first.untestable, second.untestable))));
        return List.copyOf(byTitle.values());
    }

    private static <E> List<E> concat(List<E> first, List<E> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    public boolean isPaper() {
        return title.equals(PAPER);
    }

    public <U> ClaimGroup<U> with(List<U> others) {
        return new ClaimGroup<>(title, others, untestable);
    }
}
