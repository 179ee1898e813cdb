package org.afscn.plugin.publishing.site.day;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.afscn.internal.certificate.Certificate;
import org.afscn.internal.exact.Minutes;
import org.afscn.internal.exact.TimeGrid;

/**
 * A stretch of priced minutes on antennas that share their prices.
 *
 * @param price what one antenna costs for all of it, in conflicts or minutes of overlap
 */
public record Shortage(List<String> antennas, String from, String to, double price) {
    private static final int MOST = 8;

    /** Prices that lie closer together than this are one stretch. */
    private static final long LONGEST_GAP = 15 * Minutes.MINUTE;

    private static final double LEAST_PRICE = 0.05;

    /** Returns the dearest stretches, the dearest first. */
    static List<Shortage> dearest(Certificate certificate, TimeGrid grid) {
        double unit = grid.amount(certificate.objective(), 1).doubleValue() / certificate.scale();
        List<Shortage> all = new ArrayList<>();
        for (Certificate.Row row : certificate.rows()) {
            for (List<Certificate.Run> runs : stretches(row, grid)) {
                double price = runs.stream()
                                .mapToLong(run -> ((long) run.to() - run.from()) * run.price())
                                .sum()
                        * unit;
                all.add(new Shortage(
                        row.antennas(),
                        grid.format(runs.get(0).from()),
                        grid.format(runs.get(runs.size() - 1).to()),
                        price));
            }
        }
        return all.stream()
                .filter(shortage -> shortage.price >= LEAST_PRICE)
                .sorted(Comparator.comparingDouble(Shortage::price).reversed())
                .limit(MOST)
                .toList();
    }

    private static List<List<Certificate.Run>> stretches(Certificate.Row row, TimeGrid grid) {
        List<List<Certificate.Run>> stretches = new ArrayList<>();
        long end = 0;
        for (Certificate.Run run : row.runs()) {
            if (run.price() > 0) {
                if (stretches.isEmpty() || grid.nanos(run.from()) - end > LONGEST_GAP) {
                    stretches.add(new ArrayList<>());
                }
                stretches.get(stretches.size() - 1).add(run);
                end = grid.nanos(run.to());
            }
        }
        return stretches;
    }
}
