package org.afscn.internal.certificate;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.afscn.model.Objective;

/**
 * A price for every antenna-minute, from which {@link CertificateChecker} derives a lower bound. A minute that no run
 * covers is free.
 *
 * @param dayChecksum the checksum of the day that was priced
 * @param objective the objective that is bounded
 * @param scale the price that stands for one conflict, or one minute of overlap
 * @param rows the prices; no antenna is in two rows
 */
public record Certificate(String dayChecksum, Objective objective, int scale, List<Row> rows) {
    /** The greatest scale. With it, the prices of all minutes of one antenna still add up within a {@code long}. */
    public static final int MAX_SCALE = 1 << 30;

    /** Checks what the bound relies on: every antenna-minute has one price, and none is above the scale. */
    public Certificate {
        rows = List.copyOf(rows);
        requireScale(scale);
        Set<String> priced = new HashSet<>();
        for (Row row : rows) {
            row.antennas().forEach(antenna -> requireFirstMention(antenna, priced));
            row.runs().forEach(run -> run.requireAtMost(scale));
        }
    }

    static void requireScale(int scale) {
        require(scale >= 1 && scale <= MAX_SCALE, "the scale %d is not from 1 to %d", scale, MAX_SCALE);
    }

    static void requireFirstMention(String antenna, Set<String> priced) {
        require(priced.add(antenna), "the antenna %s is listed twice", antenna);
    }

    private static void require(boolean condition, String cause, Object... values) {
        if (!condition) {
            throw new IllegalArgumentException(String.format(Locale.ROOT, cause, values));
        }
    }

    /**
     * Prices that hold on each of several antennas.
     *
     * @param antennas at least one name
     * @param runs in order of time, without overlap
     */
    public record Row(List<String> antennas, List<Run> runs) {
        public Row {
            antennas = List.copyOf(antennas);
            runs = List.copyOf(runs);
            require(!antennas.isEmpty(), "a row needs at least one antenna");
            for (int i = 1; i < runs.size(); i++) {
                runs.get(i).requireAfter(runs.get(i - 1));
            }
        }
    }

    /** The minutes {@code [from, to)}, each of which costs {@code price}. */
    public record Run(int from, int to, int price) {
        public Run {
            require(from < to, "the run from %d to %d is empty", from, to);
            require(price >= 0, "the price %d is negative", price);
        }

        void requireAtMost(int scale) {
            require(price <= scale, "the price %d is above the scale %d", price, scale);
        }

        void requireAfter(Run previous) {
            require(from >= previous.to, "the run from %d begins before the last one ends, at %d", from, previous.to);
        }
    }
}
