package org.afscn.plugin.publishing.site.day;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.stream.DoubleStream;
import org.afscn.internal.certificate.Certificate;
import org.afscn.internal.exact.TimeGrid;
import org.afscn.plugin.publishing.site.chart.Axis;

/**
 * A certificate's prices by antenna and time.
 *
 * @param rows none if every minute is free
 * @param leftOut the antennas that have no price and, because there are many, no row
 */
public record HeatMap(Axis time, List<Row> rows, int leftOut) {
    private static final int COLUMNS = 250;
    private static final int LEVELS = 5;
    private static final int MOST_ROWS_IN_FULL = 40;

    /** The bound's search leaves a haze of tiny prices. Below this share of the dearest cell, none is drawn. */
    private static final double FAINTEST = 0.02;

    public record Row(String name, List<Patch> patches) {}

    /** Neighbouring cells of one level, from 1 to 5, in percent of the time axis. */
    public record Patch(double from, double to, int level) {}

    static HeatMap of(Certificate certificate, TimeGrid grid) {
        TimeAxis time = TimeAxis.of(grid.exact());
        Map<String, double[]> cells = new HashMap<>();
        for (Certificate.Row row : certificate.rows()) {
            double[] prices = prices(row, grid, time);
            row.antennas().forEach(antenna -> cells.put(antenna, prices));
        }
        double dearest =
                cells.values().stream().flatMapToDouble(DoubleStream::of).max().orElse(0);
        SortedSet<String> antennas = grid.exact().antennas();
        List<Row> rows = antennas.stream()
                .map(antenna -> new Row(antenna, patches(cells.getOrDefault(antenna, new double[0]), dearest)))
                .filter(row -> dearest > 0
                        && (antennas.size() <= MOST_ROWS_IN_FULL
                                || !row.patches().isEmpty()))
                .toList();
        return new HeatMap(time.axis(), rows, antennas.size() - rows.size());
    }

    /** Returns the mean price in each column. */
    private static double[] prices(Certificate.Row row, TimeGrid grid, TimeAxis time) {
        double[] prices = new double[COLUMNS];
        for (Certificate.Run run : row.runs()) {
            double from = time.at(grid.nanos(run.from())) * COLUMNS / 100;
            double to = time.at(grid.nanos(run.to())) * COLUMNS / 100;
            for (int column = (int) from; column < Math.min(to, COLUMNS); column++) {
                prices[column] += run.price() * (Math.min(to, column + 1) - Math.max(from, column));
            }
        }
        return prices;
    }

    private static List<Patch> patches(double[] prices, double dearest) {
        int[] levels = DoubleStream.of(prices)
                .mapToInt(price -> price <= FAINTEST * dearest ? 0 : (int) Math.ceil(LEVELS * (price / dearest)))
                .toArray();
        List<Patch> patches = new ArrayList<>();
        int first = 0;
        for (int column = 1; column <= levels.length; column++) {
            if (column == levels.length || levels[column] != levels[first]) {
                if (levels[first] > 0) {
                    patches.add(new Patch(100.0 * first / COLUMNS, 100.0 * column / COLUMNS, levels[first]));
                }
                first = column;
            }
        }
        return patches;
    }
}
