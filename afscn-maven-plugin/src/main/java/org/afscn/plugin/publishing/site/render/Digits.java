package org.afscn.plugin.publishing.site.render;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.afscn.internal.support.Names;
import org.afscn.plugin.judging.check.Numbers;

/** Numbers as readers see them, in any locale. */
public final class Digits {
    private static final double SMALLEST_P = 0.0001;

    private Digits() {}

    /** Keeps two decimals of a small number, one from a hundred up, and none from ten thousand. */
    public static String of(double value) {
        return Numbers.of(value, decimals(value));
    }

    /** As {@link #of}, for an objective's value, which keeps four decimals if it is a share. */
    public static String value(double value) {
        return Numbers.of(value, decimalsOfValue(value));
    }

    /** As {@link #value}, for a lower bound, which is rounded down so that it stays one. */
    public static String bound(double value) {
        return BigDecimal.valueOf(value)
                .setScale(decimalsOfValue(value), RoundingMode.FLOOR)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static int decimalsOfValue(double value) {
        return value < 1 ? 4 : decimals(value);
    }

    public static int decimals(double value) {
        double size = Math.abs(value);
        return size < 100 ? 2 : size < 10_000 ? 1 : 0;
    }

    /** As {@link #of}, but a value that is only tiny is not shown as 0, nor a vast one in full. */
    public static String significant(double value) {
        boolean extreme = value != 0 && Double.isFinite(value) && (Math.abs(value) < 0.01 || Math.abs(value) >= 1e9);
        return extreme ? String.format(Locale.ROOT, "%.1e", new BigDecimal(value)) : of(value);
    }

    public static String probability(double p) {
        return p < SMALLEST_P ? "< " + Numbers.of(SMALLEST_P) : Numbers.of(p);
    }

    public static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Returns a phrase such as "1 run" or "1,000 runs". */
    public static String count(long number, String noun) {
        return grouped(number) + " " + Names.plural(number, noun);
    }
}
