package org.afscn.internal.oldsolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afscn.internal.algorithm.AttenuatedLeapLocalSearch;
import org.afscn.internal.builder.AwkwardDays;
import org.afscn.internal.certificate.CertificateFile;
import org.afscn.internal.certificate.Proof;
import org.afscn.internal.certificate.TinyDays;
import org.afscn.internal.format.day.DayFiles;
import org.afscn.internal.generator.DayGenerator;
import org.afscn.internal.generator.Recipe;
import org.afscn.internal.run.Outcome;
import org.afscn.internal.run.Search;
import org.afscn.internal.support.Seeds;
import org.afscn.internal.support.Sha256;
import org.afscn.model.Alternative;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Request;
import org.afscn.search.Budget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SolverTest {
    private static final Day CROWDED = DayGenerator.generate(Recipe.of(300, 1).withAntennas(8));

    @Property(tries = 300, seed = "1")
    void findsTheOptimumOfTinyDays(@ForAll long seed, @ForAll Objective objective) {
        Day day = TinyDays.of(seed);
        Proof proof = prove(day, objective, Budget.ofEvaluations(100), seed);

        assertThat(proof.value())
                .isEqualTo(TinyDays.optimum(day, objective))
                .isGreaterThanOrEqualTo(proof.lowerBound());
    }

    @Property(tries = 100, seed = "2")
    void neverDoesWorseWithALargerBudget(@ForAll long seed, @ForAll Objective objective) {
        Day day = AwkwardDays.of(seed);
        Proof smaller = new Proof(Long.MAX_VALUE, 0);
        for (int evaluations = 1; evaluations < 300; evaluations *= 3) {
            Budget budget = Budget.ofEvaluations(evaluations);
            Proof larger = prove(day, objective, budget, seed);

            assertThat(budget.spent()).isLessThanOrEqualTo(evaluations);
            assertThat(budget.remains()).as("stops early only with a proof").matches(left -> !left || larger.optimal());
            assertThat(larger.value()).isBetween(larger.lowerBound(), smaller.value());
            smaller = larger;
        }
    }

    @ParameterizedTest
    @EnumSource
    void givesAValidScheduleWhenTheTimeIsAlreadyUp(Objective objective) {
        Budget budget = Budget.ofTime(Duration.ofNanos(1));
        budget.spend();

        assertThat(prove(CROWDED, objective, budget, 1).lowerBound()).isZero();
        assertThat(budget.spent()).isOne();
    }

    /** The pinned checksums show any difference between JDKs. They change with the solver's constants. */
    @ParameterizedTest
    @CsvSource({"CONFLICTS, 1d06107eb0c4", "OVERLAPS, 9350d8b928a8"})
    void repeatsItselfEverywhere(Objective objective, String checksum) {
        Solution solution = Solver.solve(patternedDay(), objective, Budget.ofEvaluations(300), Seeds.generator(1));
        String placements = solution.schedule().placements().stream()
                .map(placement -> placement.antenna() + " " + placement.start())
                .collect(Collectors.joining(" "));

        assertThat(Sha256.of(placements + CertificateFile.format(solution.certificate())))
                .startsWith(checksum);
    }

    @ParameterizedTest
    @EnumSource
    void comesCloseToItsBoundAndMatchesOrBeatsAlls(Objective objective) {
        Proof proof = prove(CROWDED, objective, Budget.ofEvaluations(8000), 1);
        Outcome alls = Search.of(new AttenuatedLeapLocalSearch())
                .run(CROWDED, objective, Seeds.generator(1), Budget.ofEvaluations(8000));

        assertThat(proof.value()).isLessThanOrEqualTo(alls.value());
        assertThat(proof.value() - proof.lowerBound()).isLessThanOrEqualTo(1 + proof.lowerBound() / 50);
    }

    @ParameterizedTest(name = "A{0}")
    @CsvSource({"1, 8, 104", "2, 4, 13", "3, 3, 28", "4, 2, 9", "5, 4, 30", "6, 6, 45", "7, 6, 46"})
    void provesTheBestKnownValuesOfThePaper(int number, long conflicts, long overlaps) throws IOException {
        Path file = Path.of("../../shared/afit/reqlf" + (11 + number) + ".dat");
        assumeTrue(Files.exists(file), "The AFIT days are not beside the checkout");
        Day day = DayFiles.read(file);

        for (int seed = 1; seed <= 3; seed++) {
            Budget budget = Budget.ofEvaluations(100_000);
            assertThat(prove(day, Objective.CONFLICTS, budget, seed)).isEqualTo(new Proof(conflicts, conflicts));
            assertThat(prove(day, Objective.OVERLAPS, budget, seed)).isEqualTo(new Proof(overlaps, overlaps));
            assertThat(budget.remains()).as("stops at the bound").isTrue();
        }
    }

    /** Does not come from the generator, so that a change there leaves the pinned checksums alone. */
    private static Day patternedDay() {
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            int start = i * i * 37 % 701;
            int duration = 5 + i * 13 % 31;
            List<Alternative> alternatives = Stream.of("a" + i % 4, "a" + (i + 1) % 4)
                    .map(antenna -> new Alternative(antenna, start, start + duration + 20, duration))
                    .toList();
            requests.add(new Request("r" + i, 15, Altitude.HIGH, alternatives));
        }
        return new Day(requests);
    }

    private static Proof prove(Day day, Objective objective, Budget budget, long seed) {
        Solution solution = Solver.solve(day, objective, budget, Seeds.generator(seed));
        return Proof.of(day, objective, solution.schedule(), solution.certificate());
    }
}
