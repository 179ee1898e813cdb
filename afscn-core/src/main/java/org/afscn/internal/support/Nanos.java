package org.afscn.internal.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import org.afscn.InputException;

/** Converts between nanoseconds, {@code java.time} and the decimal minutes that files hold. */
public final class Nanos {
    public static final long SECOND = 1_000_000_000L;
    public static final long MINUTE = 60 * SECOND;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;

    /** More digits than any sum of nanoseconds times priorities has, so that different sums stay different. */
    private static final MathContext DISTINCT = new MathContext(50, RoundingMode.HALF_EVEN);

    private static final int LOSSLESS_DECIMALS = 12;
    private static final int READABLE_DECIMALS = 6;

    private Nanos() {}

    /** Returns the nanoseconds since 1970, or throws {@link InputException} if they do not fit. */
    public static long of(Instant time) {
        return of(Duration.between(Instant.EPOCH, time));
    }

    /** Returns the nanoseconds of a length, or throws {@link InputException} if they do not fit. */
    public static long of(Duration length) {
        if (length.abs().toDays() > 270 * 365) {
            throw new InputException("Times must be within 270 years of 1970, and lengths below 270 years.");
        }
        return length.toNanos();
    }

    /** Returns the nearest nanosecond, which also drops a spreadsheet's floating-point noise. */
    public static long ofMinutes(BigDecimal minutes) {
        return minutes.multiply(BigDecimal.valueOf(MINUTE))
                .setScale(0, RoundingMode.HALF_EVEN)
                .longValueExact();
    }

    public static Instant instant(long nanos) {
        return Instant.EPOCH.plusNanos(nanos);
    }

    /** Returns minutes to compare and compute with. */
    public static BigDecimal minutes(BigDecimal nanos) {
        return nanos.divide(BigDecimal.valueOf(MINUTE), DISTINCT);
    }

    /** Returns minutes that {@link #ofMinutes} reads back unchanged. */
    public static BigDecimal losslessMinutes(long nanos) {
        return plain(minutes(BigDecimal.valueOf(nanos)).setScale(LOSSLESS_DECIMALS, RoundingMode.HALF_EVEN));
    }

    /** Returns minutes to report. */
    public static BigDecimal readableMinutes(long nanos) {
        return readable(minutes(BigDecimal.valueOf(nanos)), RoundingMode.HALF_EVEN);
    }

    /** Rounds an amount to the six decimals that reports have. */
    public static BigDecimal readable(BigDecimal amount, RoundingMode rounding) {
        return plain(amount.setScale(READABLE_DECIMALS, rounding));
    }

    private static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.setScale(Math.max(0, stripped.scale()), RoundingMode.UNNECESSARY);
    }
}
