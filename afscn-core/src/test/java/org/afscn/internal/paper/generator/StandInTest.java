package org.afscn.internal.paper.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.afscn.internal.judges.proof.Proof;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.paper.run.Runs;
import org.afscn.internal.paper.run.Searcher;
import org.afscn.internal.solver.Solution;
import org.afscn.internal.solver.Solving;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.search.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StandInTest {
    /** About a second of the solver's work on one of these days. */
    private static final int EVALUATIONS = 100_000;

    private static final List<String> ALGORITHMS = List.of("genitor", "rls", "swo");

    /** The baseline of best-known values holds these sums. A change to the generator must renew both. */
    @ParameterizedTest
    @CsvSource({
        "SA1, dc4467cb4d35ffff70c03c0e34655ca6bab56a6f39c3b417c3b1c69652715d12",
        "SA2, 8371907222af5e46e1c68dcafb992c5e5fb132f3b09f455dc25cc0225c5ae375",
        "SA3, 0d998f5e2f4506621a580d62e30f4a3c329d2c97162095c312407e169a6092b6",
        "SA4, b0471b38e8f9e0fe97f9caeacdb353ede501d8cea418a2d5a671a2abfc062017",
        "SA5, c5fcc79dd079f1166232eee82e39de6c6bca28656e78c6b3bb3389de3842f95c",
        "SA6, ecfb18843a2c5f653cae00c87cb950f6df937e4697774eac756ae254ccfc19c3",
        "SA7, 6a6935d8b0e736b7d2720c8d9a65246ac532179ff780bb712cea8f64d525dc38",
        "SR1, dea8fa6bd229c31729c5e294b16315cf401aa745d8146a8fe81323f77bc025fc",
        "SR2, e8a7452846ad7f891b2c6f70efe416e3cabcdf9ff06bc701c56c44d0ac6750f7",
        "SR3, 44a7d4b40e26e790f351a50779ed9d94bd04351ec3e9d64bd7e298c63c6bb2bb",
        "SR4, a660e1b067ab5c87d7f9cc36095ecf42a670719ecd1bc4d388ee211c6adf0138",
        "SR5, 7da71c7ff4f7282693f8950675f5e18096a9b8c4dc2b9d3df3028dc8de96e28b"
    })
    void neverChanges(StandIn standIn, String checksum) {
        assertThat(standIn.generate().checksum()).isEqualTo(checksum);
    }

    @ParameterizedTest
    @CsvSource({
        "SA1, 153, 169, 8, 104",
        "SA2, 137, 165, 4, 13",
        "SA3, 146, 165, 3, 28",
        "SA4, 142, 176, 2, 9",
        "SA5, 142, 163, 4, 30",
        "SA6, 144, 155, 6, 45",
        "SA7, 142, 155, 6, 46",
        "SR1, 225, 258, 42, 773",
        "SR2, 194, 263, 29, 486",
        "SR3, 183, 243, 17, 250",
        "SR4, 185, 246, 28, 725",
        "SR5, 178, 241, 12, 146"
    })
    void hasTheCountsOfTable1AndOptimaWithinAQuarterOfIts(
            StandIn standIn, int low, int high, int conflicts, int overlaps) {
        Day day = standIn.generate();

        assertThat(day.requests())
                .hasSize(low + high)
                .filteredOn(request -> request.altitude() == Altitude.LOW)
                .hasSize(low);
        assertOptimumNear(conflicts, solve(day, Objective.CONFLICTS, 0));
        assertOptimumNear(overlaps, solve(day, Objective.OVERLAPS, 0));
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource
    void theSolverProvesItsOptimaWhateverTheSeed(StandIn standIn) {
        Day day = standIn.generate();
        for (Objective objective : Objective.values()) {
            List<Proof> proofs = IntStream.range(0, 10)
                    .mapToObj(seed -> solve(day, objective, seed))
                    .toList();

            System.out.println(standIn + " " + objective + ": " + proofs.get(0));
            assertThat(proofs).as("%s", objective).filteredOn(Proof::optimal).hasSizeGreaterThanOrEqualTo(9);
        }
    }

    /**
     * The excess is how far the mean of Genitor, RLS and SWO stays above the best value. The paper's is from Tables 1 to
     * 3. Ours must be within a factor of two, give or take one conflict or the minutes of overlap that one causes.
     */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "SR1, CONFLICTS, 1.67", "SR2, CONFLICTS, 0.69", "SR3, CONFLICTS, 0.88", "SR4, CONFLICTS, 0.23",
                "SR5, CONFLICTS, 0.14",
        "SR1, OVERLAPS, 119.6", "SR2, OVERLAPS, 36.1", "SR3, OVERLAPS, 46.6", "SR4, OVERLAPS, 24.0",
                "SR5, OVERLAPS, 0.5"
    })
    void thePapersAlgorithmsFindItAboutAsHard(StandIn standIn, Objective objective, double papersExcess) {
        Day day = standIn.generate();
        long best = solve(day, objective, 0).value().longValueExact();
        double[] excesses = ALGORITHMS.stream()
                .mapToDouble(name -> mean(name, day, objective) - best)
                .toArray();
        double allowance = objective == Objective.CONFLICTS ? 1 : 18;

        System.out.println(standIn + " " + objective + ", excess of " + ALGORITHMS + ": " + Arrays.toString(excesses));
        assertThat(Arrays.stream(excesses).average().orElseThrow())
                .isBetween(papersExcess / 2 - allowance, papersExcess * 2 + allowance);
    }

    private static void assertOptimumNear(int published, Proof proof) {
        assertThat((double) proof.lowerBound().longValueExact()).isGreaterThanOrEqualTo(0.75 * published);
        assertThat((double) proof.value().longValueExact()).isLessThanOrEqualTo(1.25 * published);
    }

    private static Proof solve(Day day, Objective objective, long seed) {
        Solution solution = Solving.forValue(
                MinuteView.of(day).problem(), MinuteView.objective(objective), Budget.ofEvaluations(EVALUATIONS), seed);
        return Proof.of(solution.schedule(), MinuteView.objective(objective), solution.certificate());
    }

    private static double mean(String algorithm, Day day, Objective objective) {
        Searcher search = Runs.searcher(algorithm, Map.of());
        // SWO costs more than the other two together, and its runs differ little.
        int runs = algorithm.equals("swo") ? 5 : 30;
        return IntStream.range(0, runs)
                .parallel()
                .map(run -> Runs.of(search, day, objective, Seeds.derive(run, algorithm), 8000)
                        .value()
                        .intValueExact())
                .average()
                .orElseThrow();
    }
}
