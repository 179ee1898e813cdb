package org.afscn.plugin.running.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.afscn.plugin.judging.check.Cell;
import org.afscn.plugin.judging.check.Verdict;
import org.afscn.plugin.judging.suite.Project;
import org.afscn.plugin.support.stats.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderingsTrialTest {
    @ParameterizedTest
    @CsvSource({"2, 28, 9, true", "3, 27, 9, false", "6, 24, 8, false", "9, 21, 8, true", "10, 0, 8, false"})
    void takesTheBestValueThatAFifthOfTheRunsReach(long eights, long nines, double value, boolean settled) {
        Sample finals = Sample.pooling(List.of(Map.of(8, eights, 9, nines)));

        assertThat(OrderingsTrial.reachedBy(0.2, finals)).isEqualTo(value);
        assertThat(OrderingsTrial.isSettled(finals)).isEqualTo(settled);
    }

    @Test
    void aPublishedValueThatOnlyAFewRunsEndAtChangesNoMeasureAndFails(@TempDir Path folder) throws Exception {
        Project project = new Project(folder)
                .write(
                        "studies/o.yaml",
                        "{kind: orderings, days: tiny, objectives: conflicts, evaluations: 1, algorithms: random}");
        String published = "day,objective,algorithm,statistic,value\ntiny,conflicts,random,value,";

        Cell right =
                project.write("published/o.csv", published + 1).verify().cells().get(0);
        Cell wrong =
                project.write("published/o.csv", published + 2).verify().cells().get(0);

        assertThat(right.verdict()).isEqualTo(Verdict.REPRODUCED);
        assertThat(wrong.verdict()).isEqualTo(Verdict.FAILED);
        assertThat(wrong.observed()).isEqualTo(right.observed());
    }
}
