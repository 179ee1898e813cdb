package org.afscn.search;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The parameter values of one run.
 *
 * @param values the text of each parameter that is set, by name
 */
public record Settings(Map<String, String> values) {
    /** Every parameter at its default. */
    public static final Settings DEFAULTS = new Settings(Map.of());

    /** Copies the values, sorted by name. */
    public Settings {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** Returns a parameter's value, or its default. */
    public <T> T get(Parameter<T> parameter) {
        String text = values.get(parameter.name());
        return text == null ? parameter.defaultValue() : parameter.parse(text);
    }
}
