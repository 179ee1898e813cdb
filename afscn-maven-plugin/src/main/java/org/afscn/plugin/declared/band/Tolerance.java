package org.afscn.plugin.declared.band;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An allowance that a study sets itself: an amount such as {@code 0.5}, or a share such as {@code 2%}. */
public record Tolerance(double amount, boolean percent) {
    public static final Tolerance NONE = new Tolerance(0, false);

    public static Tolerance parse(String text) {
        Matcher matcher = Pattern.compile("(\\d{1,15}(?:\\.\\d{1,15})?) ?(%?)").matcher(text);
        if (!matcher.matches()) {
            throw new IllegalArgumentException(
                    "a tolerance is an amount such as 0.5 or a share such as 2%, not '" + text + "'.");
        }
        return new Tolerance(
                Double.parseDouble(matcher.group(1)), !matcher.group(2).isEmpty());
    }

    public Band around(double value) {
        return Band.around(value, percent ? value * amount / 100 : amount);
    }
}
