package org.afscn.internal.solver;

import static org.afscn.problem.Objective.CONFLICTS;
import static org.afscn.problem.Objective.OVERLAPS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.judges.proof.CertificateFile;
import org.afscn.internal.judges.proof.Proof;
import org.afscn.internal.judges.proof.TinyProblems;
import org.afscn.internal.paper.builder.AwkwardDays;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.support.Seeds;
import org.afscn.library.Input;
import org.afscn.library.Scheduler;
import org.afscn.model.Alternative;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Request;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.afscn.search.Budget;
import org.afscn.search.Settings;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The solver on days of the paper's kind. */
class SolverTest {
    private static final Day CROWDED = DayGenerator.generate(Recipe.of(300, 1).withAntennas(8));

    @Property(tries = 100, seed = "2")
    void neverDoesWorseWithALargerBudget(@ForAll long seed, @ForAll boolean overlaps) {
        Problem problem = MinuteView.of(AwkwardDays.of(seed)).problem();
        BigDecimal smaller = BigDecimal.valueOf(Long.MAX_VALUE);
        for (int evaluations = 1; evaluations < 300; evaluations *= 3) {
            Budget budget = Budget.ofEvaluations(evaluations);
            Proof larger = prove(problem, overlaps ? OVERLAPS : CONFLICTS, budget, seed);

            assertThat(budget.spent()).isLessThanOrEqualTo(evaluations);
            assertThat(budget.remains()).as("stops early only with a proof").matches(left -> !left || larger.optimal());
            assertThat(larger.value()).isLessThanOrEqualTo(smaller);
            smaller = larger.value();
        }
    }

    @Test
    void givesAValidScheduleWhenTheTimeIsAlreadyUp() {
        for (Objective objective : Objective.values()) {
            Budget budget = Budget.ofTime(Duration.ofNanos(1));
            budget.spend();

            assertThat(prove(MinuteView.of(CROWDED).problem(), objective, budget, 1)
                            .lowerBound())
                    .isZero();
            assertThat(budget.spent()).isOne();
        }
    }

    /** The pinned checksums show any difference between JDKs. They change with the solver's constants. */
    @ParameterizedTest
    @CsvSource({"conflicts, 2767b02e95fd", "overlaps, 7139a949dcbc"})
    void repeatsItselfEverywhere(String objective, String checksum) {
        MinuteView view = MinuteView.of(patternedDay());
        Solution solution = Solving.forValue(view.problem(), Objective.named(objective), Budget.ofEvaluations(300), 1);
        String placements = view.inSteps(solution.schedule()).placements().stream()
                .map(placement -> placement.antenna() + " " + placement.start())
                .collect(Collectors.joining(" "));

        assertThat(DigestUtils.sha256Hex(placements
                        + CertificateFile.of(view.problem(), solution.certificate())
                                .text()))
                .startsWith(checksum);
    }

    @ParameterizedTest
    @EnumSource
    void comesCloseToItsBoundAndMatchesOrBeatsAlls(org.afscn.model.Objective objective) {
        Proof proof =
                prove(MinuteView.of(CROWDED).problem(), MinuteView.objective(objective), Budget.ofEvaluations(8000), 1);
        long bound = proof.lowerBound().longValueExact();

        assertThat(proof.value().longValueExact())
                .isLessThanOrEqualTo(value("alls", CROWDED, objective, Budget.ofEvaluations(8000)))
                .isLessThanOrEqualTo(bound + 1 + bound / 50);
    }

    @ParameterizedTest
    @EnumSource
    void asAnAlgorithmReportsItsResultWhereverTheBudgetEnds(org.afscn.model.Objective objective) {
        Day day = DayGenerator.generate(Recipe.of(150, 3));
        Problem problem = MinuteView.of(day).problem();
        for (int evaluations = 1; evaluations < 400; evaluations += 1 + evaluations / 8) {
            // What is found in the last evaluation has none left in which to be submitted.
            Proof proof = prove(
                    problem,
                    MinuteView.objective(objective),
                    Budget.ofEvaluations(evaluations),
                    Seeds.generator(1).nextLong());
            assertThat(value("priced", day, objective, Budget.ofEvaluations(evaluations + 2)))
                    .as("with %d evaluations", evaluations)
                    .isBetween(
                            proof.lowerBound().longValueExact(), proof.value().longValueExact());
        }
        assertThat(value("priced", day, objective, Budget.ofTime(Duration.ofNanos(1))))
                .isPositive();
    }

    @ParameterizedTest(name = "A{0}")
    @CsvSource({"1, 8, 104", "2, 4, 13", "3, 3, 28", "4, 2, 9", "5, 4, 30", "6, 6, 45", "7, 6, 46"})
    void provesTheBestKnownValuesOfThePaper(int number, BigDecimal conflicts, BigDecimal overlaps) throws IOException {
        Path file = Path.of("../../shared/afit/reqlf" + (11 + number) + ".dat");
        assumeTrue(Files.exists(file), "The AFIT days are not beside the checkout");
        Problem problem = Input.of(file).read().problem();
        for (int seed = 1; seed <= 3; seed++) {
            Budget budget = Budget.ofEvaluations(100_000);

            assertThat(prove(problem, CONFLICTS, budget, seed).lowerBound()).isEqualByComparingTo(conflicts);
            assertThat(prove(problem, OVERLAPS, budget, seed).lowerBound()).isEqualByComparingTo(overlaps);
            assertThat(budget.remains()).as("stops at the bound").isTrue();
        }
    }

    @Test
    void setsAsideWhatIsNotContested() {
        List<Request> requests = new ArrayList<>(
                MinuteView.of(TinyProblems.clash(3, "busy", "twin")).day().requests());
        for (int i = 0; i < 3000; i++) {
            requests.add(new Request(
                    "q" + i, 20, Altitude.HIGH, List.of(new Alternative("a" + i % 300, 14 * i, 14 * i + 90, 30))));
            requests.add(new Request("w" + i, 0, Altitude.HIGH, List.of(new Alternative("wide", 0, 9_000_000, 60))));
        }
        Problem problem = MinuteView.of(new Day(requests)).problem();

        assertThat(new Partition(new Goal(Network.of(problem, List.of()), CONFLICTS, true)).parts())
                .extracting(Network::size)
                .containsExactly(3);
        assertThat(prove(problem, CONFLICTS, Budget.ofEvaluations(100), 1)).matches(Proof::optimal);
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

    private static long value(String algorithm, Day day, org.afscn.model.Objective objective, Budget budget) {
        return Scheduler.value(
                day,
                objective,
                Scheduler.run(Scheduler.algorithm(algorithm), Settings.DEFAULTS, day, objective, budget, 1));
    }

    private static Proof prove(Problem problem, Objective objective, Budget budget, long seed) {
        Solution solution = Solving.forValue(problem, objective, budget, seed);
        return Proof.of(solution.schedule(), objective, solution.certificate());
    }
}
