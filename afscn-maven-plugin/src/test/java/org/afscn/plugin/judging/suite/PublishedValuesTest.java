package org.afscn.plugin.judging.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.afscn.plugin.declared.source.Declarations;
import org.afscn.plugin.declared.study.AlgorithmLibrary;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Cross-checks the published values, since one wrong digit would corrupt the gate. The exceptions are the errata. */
class PublishedValuesTest {
    private static final Map<String, Map<String, Double>> GROUPS = new LinkedHashMap<>();

    @BeforeAll
    static void read() throws IOException {
        Declarations declarations = Declarations.find(Paper.DECLARATIONS, Paper.DECLARATIONS, List.of());
        Catalog catalog = new Catalog(declarations, AlgorithmLibrary.builtIn(), Paper.days());
        catalog.studies()
                .forEach(study -> catalog.published(study)
                        .values()
                        .forEach((subject, values) -> values.forEach((statistic, value) -> GROUPS.computeIfAbsent(
                                        study.table() + " " + subject, key -> new HashMap<>())
                                .put(statistic, value.doubleValue()))));
    }

    private static List<String> breaking(String statistic, BiPredicate<String[], Map<String, Double>> rule) {
        return GROUPS.entrySet().stream()
                .filter(group -> group.getValue().containsKey(statistic)
                        && !rule.test(group.getKey().split(" ", -1), group.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static double best(String[] key) {
        return GROUPS.get("1 " + key[1] + " " + key[2] + " best-known").get("min");
    }

    @Test
    void allSixteenTablesAndTheGrowingLeapAreThere() {
        assertThat(GROUPS.keySet().stream().map(key -> key.split(" ", -1)[0]).distinct())
                .contains("leaps")
                .hasSize(17);
        assertThat(GROUPS.values().stream().mapToInt(Map::size).sum()).isEqualTo(1485);
    }

    @Test
    void valuesAgreeWithTableOne() {
        assertThat(breaking("requests", (key, day) -> day.get("high") + day.get("low") == day.get("requests")))
                .isEmpty();
        assertThat(breaking(
                        "min",
                        (key, cell) -> key[3].equals("best-known")
                                ? cell.get("min") == best(key)
                                : cell.get("min") >= best(key)))
                .containsExactly("7 R1 overlaps best-known", "8 R1 overlaps best-known");
        assertThat(breaking(
                        "neighbours",
                        (key, day) -> Math.sqrt(day.get("neighbours")) + 1
                                == GROUPS.get("1 " + key[1]).get("requests")))
                .isEmpty();
    }

    @Test
    void eachMeanOfThirtyRunsIsAWholeNumberOverThirty() {
        assertThat(breaking("mean", (key, cell) -> {
                    double mean = cell.get("mean");
                    double unit = Math.abs(mean * 10 - Math.rint(mean * 10)) < 1e-6 ? 0.1 : 0.01;
                    return key[3].equals("hbss") || Math.ceil(30 * (mean - unit / 2)) < 30 * (mean + unit);
                }))
                .isEmpty();
    }

    @Test
    void eachDeviationFitsItsMeanAndMinimum() {
        assertThat(breaking("sd", (key, cell) -> {
                    double excess = cell.get("mean") - cell.get("min");
                    double fraction = cell.get("mean") % 1;
                    double least = Math.sqrt(fraction * (1 - fraction));
                    double most = key[3].equals("hbss") ? Double.MAX_VALUE : (excess + 0.1) * Math.sqrt(30);
                    return excess >= 0 && cell.get("sd") >= least - 0.1 && cell.get("sd") <= most;
                }))
                .containsExactly("7 R4 overlaps genitor-split");
    }

    @Test
    void eachPercentageIsItsCountOverTheNeighbours() {
        assertThat(breaking(
                        "equal-percent",
                        (key, cell) -> Math.abs(100
                                                * cell.get("equal-neighbours")
                                                / GROUPS.get("9 " + key[1]).get("neighbours")
                                        - cell.get("equal-percent"))
                                < 0.1))
                .hasSize(4)
                .allMatch(key -> key.startsWith("9 A3"));
    }
}
