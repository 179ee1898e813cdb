package org.afscn.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Alternative;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Request;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class PermutationsTest {
    @Test
    void theLeastFlexibleRequestComesFirstThenFewerAlternatives() {
        Alternative tight = new Alternative("a", 0, 10, 10);
        Day day = new Day(List.of(
                new Request("loose", 5, Altitude.HIGH, List.of(new Alternative("a", 0, 40, 10))),
                new Request("tight twice", 5, Altitude.HIGH, List.of(tight, tight)),
                new Request("tight", 5, Altitude.HIGH, List.of(tight)),
                new Request("long turnaround", 20, Altitude.HIGH, List.of(new Alternative("a", 0, 40, 10)))));

        assertThat(Permutations.byFlexibility(day)).containsExactly(2, 1, 3, 0);
    }

    @Test
    void everyPermutationIsEquallyLikely() {
        UniformRandomProvider random = Seeds.generator(1);
        Map<String, Long> counts = Stream.generate(() -> Arrays.toString(Permutations.random(3, random)))
                .limit(6000)
                .collect(Collectors.groupingBy(text -> text, Collectors.counting()));

        assertThat(counts.values()).hasSize(6).allMatch(count -> Math.abs(count - 1000) < 120);
    }
}
