package org.afscn.search;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A named, typed setting of an algorithm, with its default.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    private final String name;
    private final T defaultValue;
    private final String expected;
    private final Function<String, Optional<T>> parser;

    private Parameter(String name, T defaultValue, String expected, Function<String, Optional<T>> parser) {
        this.name = name;
        this.defaultValue = defaultValue;
        this.expected = expected;
        this.parser = parser;
    }

    /** Declares a whole number from {@code min} to {@code max}. */
    public static Parameter<Integer> integer(String name, int defaultValue, int min, int max) {
        return new Parameter<>(
                name,
                defaultValue,
                "a whole number from " + min + " to " + max,
                text -> Optional.of(Integer.valueOf(text)).filter(value -> min <= value && value <= max));
    }

    /** Declares a number from {@code min} to {@code max}. */
    public static Parameter<Double> decimal(String name, double defaultValue, double min, double max) {
        return new Parameter<>(
                name,
                defaultValue,
                "a number from " + min + " to " + max,
                text -> Optional.of(Double.valueOf(text)).filter(value -> min <= value && value <= max));
    }

    /** Declares a choice among an enum's constants, which studies write in lower case with hyphens. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, E defaultValue) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E constant : defaultValue.getDeclaringClass().getEnumConstants()) {
            choices.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
        }
        return new Parameter<>(
                name,
                defaultValue,
                "one of " + String.join(", ", choices.keySet()),
                text -> Optional.ofNullable(choices.get(text)));
    }

    /** Returns the name that studies use. */
    public String name() {
        return name;
    }

    /** Returns the value when a study sets none. */
    public T defaultValue() {
        return defaultValue;
    }

    /**
     * Reads a value as a study writes it.
     *
     * @throws IllegalArgumentException if it is not allowed; the message says what is
     */
    public T parse(String text) {
        String problem = name + " must be " + expected + ", not '" + text + "'";
        try {
            return parser.apply(text).orElseThrow(() -> new IllegalArgumentException(problem));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(problem, e);
        }
    }
}
