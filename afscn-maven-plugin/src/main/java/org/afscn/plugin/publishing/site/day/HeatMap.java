package org.afscn.plugin.publishing.site.day;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.afscn.library.Price;
import org.afscn.plugin.publishing.site.chart.Axis;
import org.afscn.problem.Problem;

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

    static HeatMap of(List<Price> prices, Problem problem) {
        TimeAxis time = TimeAxis.of(problem);
        Map<String, double[]> cells = new HashMap<>();
        for (Price price : prices) {
            if (!price.ofSatellites()) {
                price.names()
                        .forEach(name -> add(price, time, cells.computeIfAbsent(name, key -> new double[COLUMNS])));
            }
        }
        double dearest =
                cells.values().stream().flatMapToDouble(DoubleStream::of).max().orElse(0);
        List<String> antennas = problem.antennas();
        List<Row> rows = antennas.stream()
                .map(antenna -> new Row(antenna, patches(cells.getOrDefault(antenna, new double[0]), dearest)))
                .filter(row -> dearest > 0
                        && (antennas.size() <= MOST_ROWS_IN_FULL
                                || !row.patches().isEmpty()))
                .toList();
        return new HeatMap(time.axis(), rows, antennas.size() - rows.size());
    }

    /** Adds to each column its share of a price. */
    private static void add(Price price, TimeAxis time, double[] columns) {
        double rate = price.amount() / price.period().length();
        double from = time.at(price.period().start()) * COLUMNS / 100;
        double to = time.at(price.period().end()) * COLUMNS / 100;
        for (int column = (int) from; column < Math.min(to, COLUMNS); column++) {
            columns[column] += rate * (Math.min(to, column + 1) - Math.max(from, column));
        }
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
