package org.afscn.internal.certificate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.afscn.internal.support.InputException;
import org.afscn.model.Alternative;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Request;

/**
 * Derives a lower bound from a certificate, in exact integer arithmetic.
 *
 * <p>Let every antenna-minute have a price {@code p} from 0 to 1, and let {@code c(r)} be the price of the cheapest
 * block that request {@code r} could take. In any schedule, the placed blocks together cost {@code sum(p * load)},
 * which is at most {@code sum(p) + overlaps}. Therefore
 *
 * <pre>
 * overlaps  &gt;= sum(c(r)) - sum(p)
 * conflicts &gt;= sum(min(1, c(r))) - sum(p)
 * </pre>
 *
 * <p>because under conflicts nothing overlaps, and a request that does not pay for a block counts 1. This holds for any
 * prices, so nothing about their origin is trusted. A row is only shorthand for equal prices on several antennas.
 */
public final class CertificateChecker {
    private CertificateChecker() {}

    /**
     * Returns a value that no valid schedule of the day can go below.
     *
     * @throws InputException if the certificate is for another day or objective
     */
    public static long lowerBound(Day day, Objective objective, Certificate certificate) {
        if (!certificate.dayChecksum().equals(day.checksum())) {
            throw new InputException("The certificate is for another day: it has the checksum "
                    + certificate.dayChecksum() + ", and this day has " + day.checksum() + ".");
        }
        if (certificate.objective() != objective) {
            throw new InputException("The certificate bounds " + certificate.objective() + ", not " + objective + ".");
        }
        BigInteger sum = BigInteger.ZERO;
        Map<String, Tariff> tariffs = new HashMap<>();
        for (Certificate.Row row : certificate.rows()) {
            Tariff tariff = new Tariff(row.runs());
            for (String antenna : row.antennas()) {
                tariffs.put(antenna, tariff);
                sum = sum.subtract(BigInteger.valueOf(tariff.before(Integer.MAX_VALUE)));
            }
        }
        Tariff free = new Tariff(List.of());
        for (Request request : day.requests()) {
            LongStream blocks = day.usableAlternatives(request).stream()
                    .mapToLong(window ->
                            tariffs.getOrDefault(window.antenna(), free).cheapestBlock(request, window));
            long cheapest = switch (objective) {
                case CONFLICTS -> blocks.reduce(certificate.scale(), Math::min);
                case OVERLAPS -> blocks.min().orElse(0);
            };
            sum = sum.add(BigInteger.valueOf(cheapest));
        }
        // Objective values are whole and not negative, so the bound rounds up.
        return new BigDecimal(sum.max(BigInteger.ZERO))
                .divide(BigDecimal.valueOf(certificate.scale()), 0, RoundingMode.CEILING)
                .longValueExact();
    }

    /** One antenna's prices. There are under 2^32 minutes at no more than 2^30 each, so no sum overflows. */
    private static final class Tariff {
        private record Step(long sumBefore, long price) {}

        /** The minutes at which the price changes. */
        private final NavigableMap<Long, Step> steps = new TreeMap<>();

        Tariff(List<Certificate.Run> runs) {
            long sum = 0;
            for (Certificate.Run run : runs) {
                steps.put((long) run.from(), new Step(sum, run.price()));
                sum += ((long) run.to() - run.from()) * run.price();
                steps.put((long) run.to(), new Step(sum, 0));
            }
        }

        /** Returns the price of all minutes before this one. */
        long before(long minute) {
            Map.Entry<Long, Step> step = steps.floorEntry(minute);
            return step == null
                    ? 0
                    : step.getValue().sumBefore()
                            + (minute - step.getKey()) * step.getValue().price();
        }

        /**
         * As a block slides, its price changes at a steady rate until one of its ends meets a step. So the cheapest
         * block is the first, the last, or one that begins or ends at a step.
         */
        long cheapestBlock(Request request, Alternative window) {
            long length = (long) request.turnaround() + window.duration();
            long first = (long) window.start() - request.turnaround();
            long last = (long) window.latestStart() - request.turnaround();
            long cheapest = Math.min(block(first, length), block(last, length));
            for (long from : steps.subMap(first, last).keySet()) {
                cheapest = Math.min(cheapest, block(from, length));
            }
            for (long to : steps.subMap(first + length, last + length).keySet()) {
                cheapest = Math.min(cheapest, block(to - length, length));
            }
            return cheapest;
        }

        private long block(long from, long length) {
            return before(from + length) - before(from);
        }
    }
}
