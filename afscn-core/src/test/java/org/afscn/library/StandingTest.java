package org.afscn.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.afscn.problem.Objective;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            conflicts | 1           | 1.0         | 1 conflict, proven optimal.
            priority  | 2.5         | 2           | a priority of 2.5 bumped; no schedule has less than 2.
            overlaps  | 0.66666667  | 0.66666667  | 0.666666 min of overlap, proven optimal.
            time      | 100         | 99.99999999 | 100 min not served; no schedule has less than 99.999999.
            time      | 7.00000002  | 7.00000001  | 7.000001 min not served; no schedule has less than 7.
            overlaps  | 0.000000025 | 0           | 0.00000002 min of overlap; no schedule has less than 0.
            fair      | 0.12345649  | 0.1111119   | U_rms 0.123456; no schedule has less than 0.111111.
            """)
    void aBoundRoundsDownAndAGapNeverVanishes(String objective, BigDecimal value, BigDecimal bound, String sentence) {
        assertThat(Standing.of(Objective.named(objective), value, bound)).hasToString(sentence);
    }
}
