package org.afscn.plugin.judging.check;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.afscn.plugin.declared.band.Band;

/** Prints numbers alike on every JDK and in every locale. */
public final class Numbers {
    private static final int DECIMALS = 4;
    private static final int MOST_DECIMALS = 20;

    private Numbers() {}

    public static String of(double value) {
        return of(value, DECIMALS);
    }

    /** Rounds to at most so many decimals, without trailing zeros. */
    public static String of(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return new BigDecimal(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Returns the decimals that are needed to show that a value outside a band is not on its edge. */
    public static int decimalsFor(double value, Band band) {
        int decimals = DECIMALS;
        while (!band.contains(value)
                && decimals < MOST_DECIMALS
                && List.of(of(band.low(), decimals), of(band.high(), decimals)).contains(of(value, decimals))) {
            decimals++;
        }
        return decimals;
    }
}
