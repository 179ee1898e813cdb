package org.afscn.internal.compiled;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** A schedule and its score on each {@link Level}. The bookings are made only on demand, as most plans are soon beaten. */
public final class Plan {
    /** What long sums of doubles gather, as a share of the sum. */
    public static final double NOISE = 1e-12;

    /** A score below this has the noise of one of this size. */
    private static final double SMALL = 1e-3;

    private final double[] score;
    private final Supplier<List<Booking>> bookings;

    public Plan(double[] score, Supplier<List<Booking>> bookings) {
        this.score = score;
        this.bookings = bookings;
    }

    /** Returns a plan that bumps no required request, and loses every tie. */
    public static Plan of(double value, Supplier<List<Booking>> bookings) {
        double[] score = new double[Level.COUNT];
        Arrays.fill(score, Level.VALUE.index() + 1, score.length, Double.MAX_VALUE);
        score[Level.VALUE.index()] = value;
        return new Plan(score, bookings);
    }

    /** Returns the plan that every other one beats. */
    public static Plan worst() {
        double[] score = new double[Level.COUNT];
        Arrays.fill(score, Double.MAX_VALUE);
        return new Plan(score, List::of);
    }

    public double score(Level level) {
        return score[level.index()];
    }

    public List<Booking> bookings() {
        return bookings.get();
    }

    public boolean beats(Plan other) {
        return compare(score, other.score, score.length) < 0;
    }

    /** Returns whether this plan is better on the levels before one. */
    public boolean beatsBefore(Level level, Plan other) {
        return compare(score, other.score, level.index()) < 0;
    }

    /** Compares two scores on their first levels, apart from noise. */
    public static int compare(double[] one, double[] other, int levels) {
        for (int level = 0; level < levels; level++) {
            if (Math.abs(one[level] - other[level]) > NOISE * Math.max(SMALL, Math.min(one[level], other[level]))) {
                return one[level] < other[level] ? -1 : 1;
            }
        }
        return 0;
    }
}
