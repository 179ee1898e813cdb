package org.afscn.internal.solver;

import static org.afscn.internal.support.Nanos.MINUTE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.judges.proof.Proof;
import org.afscn.internal.judges.proof.TinyProblems;
import org.afscn.internal.solver.annealing.Cooling;
import org.afscn.internal.solver.shared.Search;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Downtime;
import org.afscn.problem.Objective;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Window;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Legal problems of unusual shapes. The large ones end only if no step is quadratic. */
class AwkwardProblemsTest {
    @Test
    void findsTheOnlySplitOfARequiredRequest() {
        Request.Builder request = request("r", 200, window("a", 0, 50))
                .window(window("b", 8, 80))
                .minDuration(Duration.ofMinutes(78))
                .minPiece(Duration.ofMinutes(10))
                .required(true);

        assertThat(prove(Problem.builder().request(request.build()), Objective.CONFLICTS)
                        .value())
                .isZero();
    }

    @Test
    void theFinishMakesWholeWhatAnotherRequestsPieceWasBlocking() {
        Problem problem = Problem.builder()
                .request(request("r", 20, window("a", 0, 20))
                        .window(window("b", 30, 40))
                        .window(window("b", 50, 60))
                        .minPiece(Duration.ofMinutes(10))
                        .build())
                .request(request("s", 20, window("c", 0, 20))
                        .window(window("a", 0, 10))
                        .window(window("d", 50, 60))
                        .minPiece(Duration.ofMinutes(10))
                        .build())
                .build();
        Search whole = Solving.search(problem, Objective.TIME);
        List<Booking> pieces = whole.network().slots().stream()
                .filter(slot -> slot.piece() && slot.slack() == 0)
                .map(slot -> new Booking(slot, slot.from(), slot.to()))
                .toList();
        Search split = new Search(whole.goal(), whole.shared(), whole.goal().plan(pieces));
        assertThat(split.best().bookings()).hasSize(4);

        Cooling.finish(split);

        assertThat(split.best().bookings()).extracting(Booking::length).containsExactly(20 * MINUTE, 20 * MINUTE);
    }

    @Test
    void holdsAPieceToItsWindowsOwnDuration() {
        Request.Builder request = Request.named("r")
                .minPiece(Duration.ofMinutes(10))
                .minDuration(Duration.ofMinutes(40))
                .window(window("a", 0, 30).lasting(Duration.ofMinutes(100)))
                .window(window("b", 100, 300).lasting(Duration.ofMinutes(20)));

        assertThat(prove(Problem.builder().request(request.build()), Objective.TIME)
                        .value())
                .isEqualByComparingTo("50");
    }

    @Test
    void provesSmallPrioritiesBesideAHugeOne() {
        Problem.Builder problem = Problem.builder();
        for (int priority : new int[] {1, 2, 3, 1_000_000_000}) {
            problem.request(request("r" + priority, 10, window("a", 0, 25))
                    .priority(BigDecimal.valueOf(priority))
                    .build());
        }

        assertThat(prove(problem, Objective.PRIORITY))
                .matches(Proof::optimal)
                .extracting(Proof::value)
                .isEqualTo(BigDecimal.valueOf(3));
    }

    @Test
    void placesAnArrayAmongContactsThatCanAllSlide() {
        Problem.Builder problem = Problem.builder();
        for (int i = 0; i < 120; i++) {
            problem.request(request("r" + i, 20, window("a" + i % 8, 0, 1440))
                    .minDuration(Duration.ofMinutes(10))
                    .priority(BigDecimal.TEN)
                    .build());
        }
        List<String> others =
                IntStream.range(1, 8).mapToObj(antenna -> "a" + antenna).toList();
        problem.request(request("array", 60, window("a0", 0, 1440).with(others))
                .minDuration(Duration.ofMinutes(30))
                .build());

        assertThat(prove(problem, Objective.TIME).value()).isZero();
    }

    @Test
    @Tag("slow")
    void placesManyRequestsThatMayGoAnywhere() {
        Problem.Builder problem = Problem.builder();
        for (int i = 0; i < 100_000; i++) {
            problem.request(request("r" + i, 2, window("a", 0, 525_600))
                    .minDuration(Duration.ofMinutes(1))
                    .build());
        }

        assertThat(prove(problem, Objective.CONFLICTS).value()).isZero();
    }

    @Test
    @Tag("slow")
    void doubleBooksManyRequestsBesideOneLongContact() {
        Problem.Builder problem = Problem.builder()
                .request(request("long", 1440, window("a", 0, 1440)).build());
        for (int i = 0; i < 50_000; i++) {
            problem.request(request("r" + i, 0, window("a", i % 1425, i % 1425 + 15))
                    .duration(Duration.ofMillis(600_001))
                    .build());
        }

        assertThat(prove(problem, Objective.OVERLAPS).value())
                .isEqualByComparingTo(Nanos.minutes(BigDecimal.valueOf(50_000 * 600_001_000_000L)));
    }

    @Test
    void provesWhatARequestLosesThatFitsNowhere() {
        Request.Builder request = request("r", 12, window("a", 0, 11)).minPiece(Duration.ofMinutes(3));

        assertThat(prove(Problem.builder().request(request.build()), Objective.TIME))
                .matches(Proof::optimal)
                .extracting(proof -> proof.value().intValueExact())
                .isEqualTo(12);
    }

    @Test
    void servesARequestThatAsksForNoTime() {
        Problem problem = Problem.builder()
                .request(request("none", 0, window("a", 0, 9))
                        .turnaround(Duration.ofMinutes(1))
                        .build())
                .request(request("some", 8, window("a", 0, 9)).build())
                .build();

        assertThat(Solving.solve(problem, Objective.TIME, 100).schedule().contacts())
                .hasSize(2);
    }

    /** Cut at every downtime, these windows would have 18 million parts. */
    @Test
    @Tag("slow")
    void takesOnlySomePartsOfWindowsThatHaveCountlessDowntimes() {
        Problem.Builder problem = Problem.builder();
        for (int hour = 0; hour < 8760; hour++) {
            problem.downtime(new Downtime("a", new Period(hour * Nanos.HOUR, hour * Nanos.HOUR + MINUTE)));
        }
        for (int i = 0; i < 2000; i++) {
            problem.request(request("r" + i, 40, window("a", 0, 525_600)).build());
        }
        problem.requests(List.of(
                request("x", 5, window("b", 0, 7)).build(),
                request("y", 5, window("b", 0, 7)).build()));

        assertThat(prove(problem, Objective.CONFLICTS))
                .matches(Proof::optimal)
                .extracting(proof -> proof.value().intValueExact())
                .isEqualTo(1);
    }

    @Test
    void boundsAnOverbookedDayAtOnce() {
        Problem.Builder problem = Problem.builder();
        for (int i = 0; i < 1000; i++) {
            problem.request(request("r" + i, 10 + i % 7, window("a", i % 600, i % 600 + 200))
                    .minDuration(Duration.ofMinutes(5))
                    .build());
        }

        assertThat(Solving.judge(Solving.solve(problem.build(), Objective.TIME, 100))
                        .lowerBound())
                .isGreaterThan(BigDecimal.valueOf(12_000));
    }

    private static Request.Builder request(String name, int minutes, Window window) {
        return Request.named(name).duration(Duration.ofMinutes(minutes)).window(window);
    }

    private static Window window(String antenna, int start, int end) {
        return TinyProblems.window(antenna, start * MINUTE, end * MINUTE);
    }

    private static Proof prove(Problem.Builder problem, Objective objective) {
        return Solving.judge(Solving.solve(problem.build(), objective, 2000));
    }
}
