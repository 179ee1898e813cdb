package org.afscn.plugin.running.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afscn.plugin.judging.check.Cell;
import org.afscn.plugin.judging.check.Verdict;
import org.afscn.plugin.judging.suite.Project;
import org.afscn.plugin.support.stats.Sample;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderingsTrialTest {
    @ParameterizedTest
    @CsvSource({"2, 28, 9, true", "3, 27, 9, false", "6, 24, 8, false", "9, 21, 8, true", "10, 0, 8, false"})
    void takesTheBestValueThatAFifthOfTheRunsReach(long eights, long nines, double value, boolean settled) {
        Sample finals = Sample.pooling(List.of(Map.of(8, eights, 9, nines)), count -> count);

        assertThat(OrderingsTrial.reachedBy(0.2, finals)).isEqualTo(value);
        assertThat(OrderingsTrial.isSettled(finals)).isEqualTo(settled);
    }

    @Test
    @Tag("slow")
    void anotherPublishedValueChangesNoMeasure(@TempDir Path folder) throws Exception {
        Project project = new Project(folder)
                .write("days/own.csv", crowdedDay())
                .write(
                        "studies/o.yaml",
                        "{kind: orderings, days: own, objectives: conflicts, evaluations: 1, algorithms: random}");
        Sample finals = Run.values(
                project.verify().studies().get(0).observations().get(1).runs());
        String published = "day,objective,algorithm,statistic,value\nown,conflicts,random,value,";
        double good = finals.smallest(6);

        Cell right = project.write("published/o.csv", published + good)
                .verify()
                .cells()
                .get(0);
        Cell wrong = project.write("published/o.csv", published + finals.max())
                .verify()
                .cells()
                .get(0);

        assertThat(List.of(right.verdict(), wrong.verdict())).containsExactly(Verdict.REPRODUCED, Verdict.FAILED);
        assertThat(List.of(right.observed(), wrong.observed())).containsOnly(good);
    }

    private static String crowdedDay() {
        return IntStream.range(0, 40)
                .mapToObj(i -> "r" + i + ",dish," + 3 * i + "," + (3 * i + 20) + "," + (2 + i * 7 % 15) + "\n")
                .collect(Collectors.joining("", "request,antenna,start,end,duration\n", ""));
    }
}
