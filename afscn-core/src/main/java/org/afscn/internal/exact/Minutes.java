package org.afscn.internal.exact;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Converts between nanoseconds and the decimal minutes that files hold. */
public final class Minutes {
    public static final long SECOND = 1_000_000_000L;
    public static final long MINUTE = 60 * SECOND;
    public static final long DAY = 24 * 60 * MINUTE;

    private static final int LOSSLESS_DECIMALS = 12;
    private static final int READABLE_DECIMALS = 6;

    private Minutes() {}

    /** Returns the nearest nanosecond, which also drops a spreadsheet's floating-point noise. */
    public static long toNanos(BigDecimal minutes) {
        return minutes.multiply(BigDecimal.valueOf(MINUTE))
                .setScale(0, RoundingMode.HALF_EVEN)
                .longValueExact();
    }

    /** Returns minutes that {@link #toNanos} reads back unchanged. */
    public static BigDecimal lossless(long nanos) {
        return divide(BigDecimal.valueOf(nanos), LOSSLESS_DECIMALS);
    }

    /** Returns minutes to six decimals, for amounts that are reported and not computed with. */
    public static BigDecimal rounded(long nanos) {
        return rounded(BigDecimal.valueOf(nanos));
    }

    /** As {@link #rounded(long)}, for sums too large for a long. */
    public static BigDecimal rounded(BigDecimal nanos) {
        return divide(nanos, READABLE_DECIMALS);
    }

    private static BigDecimal divide(BigDecimal nanos, int decimals) {
        BigDecimal minutes = nanos.divide(BigDecimal.valueOf(MINUTE), decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        return minutes.setScale(Math.max(0, minutes.scale()), RoundingMode.UNNECESSARY);
    }
}
