package org.afscn.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.afscn.internal.certificate.Proof;
import org.afscn.internal.format.day.DayFiles;
import org.afscn.internal.oldsolver.Solution;
import org.afscn.internal.oldsolver.Solver;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.search.Budget;

/**
 * One timed run of the solver.
 *
 * @param proof what the validator and the checker say of its result
 * @param millis the time for search and bound, and for checking both
 */
record Trial(Proof proof, double millis) {
    static final int DAYS = 7;
    static final int SEEDS = 30;

    static Day afit(Path data, int number) {
        return read(data.resolve("afit/reqlf" + (11 + number) + ".dat"));
    }

    static Day read(Path file) {
        try {
            return DayFiles.read(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Trial of(Day day, Objective objective, Duration limit, long seed) {
        long started = System.nanoTime();
        Solution solution = Solver.solve(day, objective, Budget.ofTime(limit), Seeds.generator(seed));
        Proof proof = Proof.of(day, objective, solution.schedule(), solution.certificate());
        return new Trial(proof, (System.nanoTime() - started) / 1e6);
    }

    /** Returns a trial for each seed, fastest first, after as many that warm the JVM up. */
    static List<Trial> ofEachSeed(Day day, Objective objective) {
        List<Trial> trials = IntStream.rangeClosed(1 - SEEDS, SEEDS)
                .mapToObj(seed -> of(day, objective, Duration.ofSeconds(2), seed))
                .toList();
        return trials.stream()
                .skip(SEEDS)
                .sorted(Comparator.comparingDouble(Trial::millis))
                .toList();
    }

    /** Returns by how many percent a value is above this trial's bound. */
    double gap(double value) {
        return 100 * (value - proof.lowerBound()) / Math.max(1, proof.lowerBound());
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
