package org.afscn.internal.paper.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afscn.internal.paper.run.Runs;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Alternative;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Request;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class GooleyTest {
    @Property(tries = 100, seed = "1")
    void schedulesAsManyLowAltitudePassesAsPossible(@ForAll long seed) {
        UniformRandomProvider random = Seeds.generator(seed);
        List<Request> passes = new ArrayList<>();
        while (passes.size() < 9) {
            passes.add(
                    request("p" + passes.size(), Altitude.LOW, random.nextInt(60), 5 + random.nextInt(25), "a", "b"));
        }

        assertThat(conflicts(new Day(passes), 3)).isEqualTo(9 - largestSetWithAtMostTwoAtOnce(passes));
    }

    private static int largestSetWithAtMostTwoAtOnce(List<Request> passes) {
        return IntStream.range(0, 1 << passes.size())
                .filter(set -> IntStream.range(0, 90)
                        .allMatch(minute -> IntStream.range(0, passes.size())
                                        .filter(i -> (set >> i & 1) == 1)
                                        .mapToObj(i ->
                                                passes.get(i).alternatives().get(0))
                                        .filter(pass -> pass.start() <= minute && minute < pass.end())
                                        .count()
                                <= 2))
                .map(Integer::bitCount)
                .max()
                .orElseThrow();
    }

    @Test
    void interchangesMoveChainsOfTwoAndThreeSatellites() {
        Request first = request("first", Altitude.HIGH, 0, 10, "a", "b");
        Request second = request("second", Altitude.HIGH, 0, 10, "b", "c");
        Request last = new Request("last", 0, Altitude.HIGH, List.of(new Alternative("a", 0, 12, 10)));
        Day two = new Day(List.of(first, last));
        Day three = new Day(List.of(first, second, last));

        assertThat(List.of(conflicts(two, 1), conflicts(two, 2))).containsExactly(1, 0);
        assertThat(List.of(conflicts(three, 2), conflicts(three, 3))).containsExactly(1, 0);
    }

    @Test
    void neverMovesALowAltitudePass() {
        Day day = new Day(
                List.of(request("low", Altitude.LOW, 0, 10, "a", "b"), request("high", Altitude.HIGH, 0, 10, "a")));

        assertThat(conflicts(day, 3)).isEqualTo(1);
    }

    private static Request request(String name, Altitude altitude, int start, int duration, String... antennas) {
        return new Request(
                name,
                0,
                altitude,
                Stream.of(antennas)
                        .map(antenna -> new Alternative(antenna, start, start + duration, duration))
                        .toList());
    }

    private static int conflicts(Day day, int interchange) {
        return Runs.of(Runs.searcher("gooley", Map.of("interchange", "" + interchange)), day, Objective.CONFLICTS, 0, 1)
                .value()
                .intValueExact();
    }
}
