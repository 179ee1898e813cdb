package org.afscn.internal.paper.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.afscn.InputException;
import org.afscn.model.Alternative;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DayGeneratorTest {
    private static final Day LARGE = DayGenerator.generate(Recipe.of(8800, 1));

    @Test
    void theSeedDecidesTheDay() {
        assertThat(DayGenerator.generate(Recipe.of(100, 7)))
                .isEqualTo(DayGenerator.generate(Recipe.of(100, 7)))
                .isNotEqualTo(DayGenerator.generate(Recipe.of(100, 8)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 10, 42, 70, 110, 220, 440, 470, 1000})
    void everyRequestCanBeServedAtAnySize(int requests) {
        Day day = DayGenerator.generate(Recipe.of(requests, requests));

        assertThat(day.size()).isEqualTo(requests);
        assertThat(day.requests()).allSatisfy(request -> {
            assertThat(day.usableAlternatives(request)).isNotEmpty().isEqualTo(request.alternatives());
            assertThat(request.alternatives()).extracting(Alternative::antenna).doesNotHaveDuplicates();
        });
    }

    @Test
    void theNetworkGrowsWithTheRequestsAndTheAlternativesDoNot() {
        assertThat(DayGenerator.generate(Recipe.of(440, 1)).antennas()).hasSize(16);
        assertThat(LARGE.antennas()).hasSize(320);
        assertThat(LARGE.requests()).allMatch(request -> request.alternatives().size() <= 16);
    }

    @Test
    void aLargeDayDoesNotFallApart() {
        Set<String> reached = new HashSet<>(Set.of(LARGE.antennas().get(0)));
        for (int before = 0; before < reached.size(); ) {
            before = reached.size();
            for (Request request : LARGE.requests()) {
                if (request.alternatives().stream().anyMatch(alternative -> reached.contains(alternative.antenna()))) {
                    request.alternatives().forEach(alternative -> reached.add(alternative.antenna()));
                }
            }
        }
        assertThat(reached).hasSameSizeAs(LARGE.antennas());
    }

    @Test
    void lowRequestsAreShapedLikeTheRealOnes() {
        List<Request> low = requestsAt(Altitude.LOW);

        assertThat(low)
                .allMatch(request -> request.turnaround() == 20 && slack(request) == 0 && stations(request) == 1);
        assertThat(percentiles(low, DayGeneratorTest::duration, 15, 25, 50, 75, 90, 99))
                .containsExactly(12, 13, 15, 16, 16, 17);
        double polarShare = low.stream()
                        .filter(request -> request.alternatives().size() == 3)
                        .count()
                / (double) low.size();
        assertThat(polarShare).isCloseTo(0.33, within(0.03));
    }

    @Test
    void highRequestsAreShapedLikeTheRealOnes() {
        List<Request> high = requestsAt(Altitude.HIGH);

        assertThat(high).allMatch(request -> request.turnaround() == 15);
        assertThat(percentiles(high, DayGeneratorTest::duration, 10, 25, 50, 75, 90, 99))
                .containsExactly(5, 10, 15, 20, 45, 435);
        assertThat(percentiles(high, DayGeneratorTest::slack, 10, 25, 55, 75, 90, 99))
                .containsExactly(0, 0, 30, 60, 60, 105);
        assertThat(percentiles(high, DayGeneratorTest::stations, 10, 25, 50, 75, 90, 99))
                .containsExactly(3, 3, 4, 9, 9, 9);
    }

    @Test
    void coordinationKeepsPassesApartOrCrowdsThem() {
        Recipe onePerStation = new Recipe(15, 0, 1, 0, 1);

        assertThat(clashes(DayGenerator.generate(onePerStation)))
                .isPositive()
                .isLessThan(clashes(DayGenerator.generate(onePerStation.withCoordination(-100))));
        assertThat(clashes(DayGenerator.generate(onePerStation.withCoordination(100))))
                .isZero();
    }

    @Test
    void aFullStationStillGetsAllItsRequests() {
        assertThat(DayGenerator.generate(new Recipe(500, 0, 1, 100, 1)).size()).isEqualTo(500);
    }

    @Test
    void rejectsNumbersOutOfRange() {
        Recipe recipe = Recipe.of(10, 1);

        assertThatThrownBy(() -> Recipe.of(0, 1))
                .isInstanceOf(InputException.class)
                .hasMessage("The number of requests must be from 1 to 100000, not 0.");
        assertThatThrownBy(() -> Recipe.of(Integer.MAX_VALUE, 1)).hasMessageContaining("not 2147483647");
        assertThatThrownBy(() -> recipe.withLow(11)).hasMessageContaining("from 0 to 10, not 11");
        assertThatThrownBy(() -> recipe.withAntennas(0)).hasMessageContaining("antennas");
        assertThatThrownBy(() -> recipe.withCoordination(101)).hasMessageContaining("coordination");
    }

    private static List<Request> requestsAt(Altitude altitude) {
        return LARGE.requests().stream()
                .filter(request -> request.altitude() == altitude)
                .toList();
    }

    private static int[] percentiles(List<Request> requests, ToIntFunction<Request> measure, int... percents) {
        int[] sorted = requests.stream().mapToInt(measure).sorted().toArray();
        return Arrays.stream(percents)
                .map(percent -> sorted[sorted.length * percent / 100])
                .toArray();
    }

    private static int duration(Request request) {
        return request.alternatives().get(0).duration();
    }

    private static int slack(Request request) {
        Alternative first = request.alternatives().get(0);
        return first.latestStart() - first.start();
    }

    private static int stations(Request request) {
        return (int) request.alternatives().stream()
                .filter(alternative -> alternative.antenna().endsWith("-A"))
                .count();
    }

    private static long clashes(Day day) {
        List<Alternative> passes = day.requests().stream()
                .map(request -> request.alternatives().get(0))
                .toList();
        return IntStream.range(1, passes.size())
                .filter(i -> passes.get(i).start() - LowPasses.TURNAROUND
                        < passes.get(i - 1).end())
                .count();
    }
}
