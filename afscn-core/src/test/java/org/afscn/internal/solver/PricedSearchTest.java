package org.afscn.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.afscn.internal.generator.DayGenerator;
import org.afscn.internal.run.Algorithms;
import org.afscn.internal.run.Outcome;
import org.afscn.internal.run.Search;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.search.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PricedSearchTest {
    private static final Day DAY = DayGenerator.generate(150, 3);

    @ParameterizedTest
    @EnumSource
    void reportsTheSolversResultWhereverTheBudgetEnds(Objective objective) {
        Search priced = Search.of(Algorithms.builtIn().get("priced"));
        for (int evaluations = 1; evaluations < 400; evaluations += 1 + evaluations / 16) {
            Outcome outcome = priced.run(DAY, objective, Seeds.generator(1), Budget.ofEvaluations(evaluations));
            Solution solution = Solver.solve(DAY, objective, Budget.ofEvaluations(evaluations), Seeds.generator(1));

            assertThat(outcome.schedule())
                    .as("with %d evaluations", evaluations)
                    .isEqualTo(solution.schedule());
        }
    }

    @Test
    void reportsItsFirstScheduleHoweverShortTheTime() {
        Outcome outcome = Search.of(new PricedSearch())
                .run(DAY, Objective.OVERLAPS, Seeds.generator(1), Budget.ofTime(Duration.ofNanos(1)));

        assertThat(outcome.schedule().placements()).hasSize(DAY.size());
    }
}
