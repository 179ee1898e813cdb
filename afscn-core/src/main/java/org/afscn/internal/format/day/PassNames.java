package org.afscn.internal.format.day;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.afscn.problem.Window;

/** Names a pass after its satellite and time, and after its antenna too if that name is taken. */
final class PassNames {
    /** Leaves room for a time and a number within the longest name that a schedule may hold. */
    private static final int LONGEST_PART = 60;

    private final Map<String, Integer> repeats = new HashMap<>();

    String next(Optional<String> satellite, Window window, Predicate<String> taken) {
        String name = shortened(satellite.orElse("pass")) + " "
                + window.form().format(window.period().start());
        if (!taken.test(name)) {
            return name;
        }
        String placed = name + " on " + shortened(window.antenna());
        String numbered = placed;
        while (taken.test(numbered)) {
            numbered = placed + " #" + (repeats.merge(placed, 1, Integer::sum) + 1);
        }
        return numbered;
    }

    private static String shortened(String part) {
        if (part.length() <= LONGEST_PART) {
            return part;
        }
        return part.substring(0, LONGEST_PART - (Character.isLowSurrogate(part.charAt(LONGEST_PART)) ? 1 : 0));
    }
}
