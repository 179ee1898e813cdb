package org.afscn.internal.validation;

import java.util.List;

/**
 * What the validator found.
 *
 * @param value the objective value, which means nothing unless the schedule is valid
 * @param violations every broken rule, as a sentence
 */
public record Validation(long value, List<String> violations) {
    public Validation {
        violations = List.copyOf(violations);
    }

    public boolean valid() {
        return violations.isEmpty();
    }
}
