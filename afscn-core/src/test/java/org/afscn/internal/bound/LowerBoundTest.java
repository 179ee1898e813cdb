package org.afscn.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afscn.internal.builder.AwkwardDays;
import org.afscn.internal.certificate.CertificateChecker;
import org.afscn.internal.certificate.TinyDays;
import org.afscn.internal.generator.DayGenerator;
import org.afscn.model.Alternative;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.search.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LowerBoundTest {
    @Property(tries = 300, seed = "1")
    void neverExceedsTheOptimumEvenIfToldToAimHigher(@ForAll long seed, @ForAll Objective objective) {
        Day day = TinyDays.of(seed);

        assertThat(bound(day, objective, Long.MAX_VALUE, Budget.ofEvaluations(30)))
                .isLessThanOrEqualTo(TinyDays.optimum(day, objective));
    }

    @Property(tries = 100, seed = "2")
    void claimsNoMoreThanTheCheckerFinds(@ForAll long seed, @ForAll Objective objective) {
        Day day = AwkwardDays.of(seed);
        Grid grid = new Grid(day, objective);
        Pricing pricing = new Pricing(grid, new Effort(Budget.ofEvaluations(50)));
        pricing.raise(Long.MAX_VALUE, 100);

        assertThat(CertificateChecker.lowerBound(day, objective, pricing.certificate()))
                .isGreaterThanOrEqualTo(pricing.bound() + grid.unavoidable());
    }

    @ParameterizedTest
    @CsvSource({"CONFLICTS, 3", "OVERLAPS, 30"})
    void isTightWhetherOrNotAntennasCanBePooled(Objective objective, long optimum) {
        Day twins = TinyDays.clash(5, "a", "b");
        Day distinct =
                TinyDays.sameRequests(5, List.of(new Alternative("a", 0, 10, 10), new Alternative("b", 3, 13, 10)));

        assertThat(Pool.of(twins)).extracting(Pool::antennas).containsExactly(List.of("a", "b"));
        assertThat(Pool.of(distinct)).hasSize(2);
        assertThat(bound(twins, objective, optimum, Budget.ofEvaluations(100))).isEqualTo(optimum);
        assertThat(bound(distinct, objective, optimum, Budget.ofEvaluations(100)))
                .isEqualTo(optimum);
    }

    @Test
    void stopsAtTheIncumbentOrElseWhenItStalls() {
        Day day = DayGenerator.generate(200, 1);
        Budget stalling = Budget.ofEvaluations(1_000_000);
        long best = bound(day, Objective.OVERLAPS, Long.MAX_VALUE, stalling);
        Budget proving = Budget.ofEvaluations(1_000_000);

        assertThat(bound(day, Objective.OVERLAPS, best, proving))
                .isEqualTo(best)
                .isPositive();
        assertThat(stalling.remains()).isTrue();
        assertThat(proving.spent()).isLessThan(stalling.spent());
    }

    private static long bound(Day day, Objective objective, long incumbent, Budget budget) {
        return CertificateChecker.lowerBound(day, objective, LowerBound.certify(day, objective, incumbent, budget));
    }
}
