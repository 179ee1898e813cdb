package org.afscn.plugin.support.stats;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** Numbers in no order, kept as a histogram so that 240,000 samples of 50 values stay small. */
public final class Sample {
    private final NavigableMap<Double, Long> counts;
    private final long size;
    private final double mean;

    private Sample(NavigableMap<Double, Long> counts) {
        this.counts = Collections.unmodifiableNavigableMap(counts);
        size = counts.values().stream().mapToLong(count -> count).sum();
        mean = sum(value -> value) / size;
    }

    public static Sample of(double... values) {
        NavigableMap<Double, Long> counts = new TreeMap<>();
        for (double value : values) {
            counts.merge(value, 1L, Long::sum);
        }
        return new Sample(counts);
    }

    /** Pools histograms, each of which says how often a value occurred. */
    public static Sample pooling(List<Map<Integer, Long>> histograms, IntToDoubleFunction valueOf) {
        NavigableMap<Double, Long> counts = new TreeMap<>();
        histograms.forEach(histogram ->
                histogram.forEach((key, count) -> counts.merge(valueOf.applyAsDouble(key), count, Long::sum)));
        return new Sample(counts);
    }

    /** Returns how often each value occurs, from the smallest. */
    public NavigableMap<Double, Long> counts() {
        return counts;
    }

    public long size() {
        return size;
    }

    public double mean() {
        return mean;
    }

    public double min() {
        return smallest(1);
    }

    public double max() {
        return smallest(size);
    }

    /** Returns the sample standard deviation, or 0 for a single value. */
    public double sd() {
        return Math.sqrt(sum(value -> square(value - mean)) / Math.max(1, size - 1));
    }

    /** Returns the fourth central moment. */
    public double fourthMoment() {
        return sum(value -> square(square(value - mean))) / size;
    }

    /** Returns the value of a rank, counted from 1, or NaN if there is none. */
    public double smallest(long rank) {
        long seen = 0;
        for (Map.Entry<Double, Long> entry : counts.entrySet()) {
            seen += entry.getValue();
            if (seen >= rank) {
                return entry.getKey();
            }
        }
        return Double.NaN;
    }

    /** Returns a quantile, interpolating between ranks. */
    public double quantile(double share) {
        double rank = 1 + share * (size - 1);
        double below = smallest((long) rank);
        return below + (rank - Math.floor(rank)) * (smallest((long) Math.ceil(rank)) - below);
    }

    /** Returns all values, sorted. */
    public double[] values() {
        return counts.entrySet().stream()
                .flatMapToDouble(entry -> DoubleStream.generate(entry::getKey).limit(entry.getValue()))
                .toArray();
    }

    private double sum(DoubleUnaryOperator term) {
        double sum = 0;
        for (Map.Entry<Double, Long> entry : counts.entrySet()) {
            sum += entry.getValue() * term.applyAsDouble(entry.getKey());
        }
        return sum;
    }

    private static double square(double value) {
        return value * value;
    }
}
