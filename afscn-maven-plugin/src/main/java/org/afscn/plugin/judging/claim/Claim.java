package org.afscn.plugin.judging.claim;

import java.util.List;

/**
 * A statement about results, and the cases that it is tested on. Texts that are not given are empty.
 *
 * @param section of the paper
 * @param note how we read the statement, or what else a reader should know
 * @param headline whether the front page shows it, however it comes out
 * @param studies the names of those that it rests on
 */
public record Claim(
        String id,
        String section,
        String statement,
        String note,
        boolean headline,
        Criterion criterion,
        Quantifier holds,
        List<String> studies,
        List<Case> cases) {}
