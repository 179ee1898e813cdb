package org.afscn.internal.solver;

import static org.afscn.internal.solver.Solving.solve;
import static org.afscn.internal.support.Nanos.HOUR;
import static org.afscn.internal.support.Nanos.MINUTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.afscn.internal.judges.proof.CertificateFile;
import org.afscn.internal.judges.proof.Proof;
import org.afscn.internal.judges.proof.TinyProblems;
import org.afscn.internal.judges.reasons.Explainer;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.solver.shared.Controls;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.support.Seeds;
import org.afscn.problem.Contact;
import org.afscn.problem.Downtime;
import org.afscn.problem.Objective;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;
import org.afscn.search.Budget;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver on days that are too large for brute force, with the rules of real networks. */
@Tag("slow")
class NetworksTest {
    @ParameterizedTest
    @ValueSource(strings = {"conflicts", "priority", "time", "fair"})
    void closesMostOfTheGapThatItsFirstScheduleLeaves(String name) {
        Objective objective = Objective.named(name);
        double[] gaps = IntStream.of(1, 20_000)
                .mapToObj(evaluations -> solve(mixed(60), objective, evaluations, 1, List.of()))
                .map(solution -> Proof.of(solution.schedule(), objective, solution.certificate()))
                .mapToDouble(proof -> proof.value().subtract(proof.lowerBound()).doubleValue())
                .toArray();

        assertThat(gaps[1]).isLessThan(gaps[0] / 2);
    }

    @Test
    void leavesNoRequestSplitOrShortThatHasRoomToBeWhole() {
        Schedule schedule = solve(mixed(40), Objective.TIME, 1, 1, List.of()).schedule();

        assertThat(Explainer.explain(schedule, Objective.TIME))
                .isNotEmpty()
                .noneMatch(reason -> reason.text().contains("There is room"));
    }

    @Test
    void givesTheSameBytesOnAnyNumberOfThreads() {
        Problem problem = mixed(60);
        Solution one = solve(problem, Objective.TIME, 40_000, 1, List.of());
        Solution three = solve(problem, Objective.TIME, 40_000, 3, List.of());

        assertThat(three.schedule().contacts()).isEqualTo(one.schedule().contacts());
        assertThat(CertificateFile.of(problem, three.certificate()).text())
                .isEqualTo(CertificateFile.of(problem, one.certificate()).text());
    }

    @Test
    void stopsWhenCancelled() {
        AtomicInteger reports = new AtomicInteger();
        Budget budget = Budget.ofTime(Duration.ofDays(1));
        Effort effort = new Effort(budget, false, () -> reports.get() > 3, budget::spend);
        Controls controls =
                new Controls(1, 2, 0, 0, true, List.of(), (value, bound, best) -> reports.incrementAndGet());

        Solution solution = Solver.solve(mixed(60), Objective.TIME, List.of(), controls, effort);

        assertThat(Proof.of(solution.schedule(), Objective.TIME, solution.certificate())
                        .optimal())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"conflicts", "overlaps"})
    void replansAfterAnOutageWithFewChanges(String name) {
        Objective objective = Objective.named(name);
        Problem problem =
                MinuteView.of(DayGenerator.generate(Recipe.of(200, 1))).problem();
        List<Contact> earlier =
                solve(problem, objective, 20_000, 1, List.of()).schedule().contacts();
        Contact hit = earlier.get(earlier.size() / 2);
        Problem after = problem.toBuilder()
                .downtime(new Downtime(
                        hit.antenna(),
                        new Period(hit.period().start(), hit.period().start() + 4 * HOUR)))
                .build();

        Solution replanned = solve(after, objective, 20_000, 1, earlier);

        assertThat(Proof.of(replanned.schedule(), objective, replanned.certificate()))
                .matches(Proof::optimal);
        assertThat(earlier.stream()
                        .filter(contact -> !replanned.schedule().contacts().contains(contact)))
                .hasSizeBetween(1, earlier.size() / 10);
        assertThat(solve(problem, objective, 20_000, 1, earlier).schedule().contacts())
                .isEqualTo(earlier);
    }

    @Test
    void provesThatRequiredRequestsCollide() {
        Problem.Builder problem = Problem.builder();
        TinyProblems.clash(3, "a", "b")
                .requests()
                .forEach(request ->
                        problem.request(request.toBuilder().required(true).build()));

        assertThatThrownBy(() -> solve(problem.build(), Objective.TIME, 1000, 1, List.of()))
                .isInstanceOfSatisfying(UnplacedException.class, unplaced -> {
                    assertThat(unplaced.proven()).isTrue();
                    assertThat(unplaced.schedule().contacts()).hasSize(2);
                });
    }

    /** Two days of long contacts on three antennas, timed to the second, with every rule. */
    private static Problem mixed(int size) {
        UniformRandomProvider random = Seeds.generator(size);
        Problem.Builder problem = Problem.builder().oneContactPerSatellite(true);
        for (int i = 0; i < size; i++) {
            int hours = 1 << random.nextInt(4);
            Request.Builder request = Request.named("r" + i)
                    .satellite("s" + i % 9)
                    .priority(BigDecimal.valueOf(1 + i % 3))
                    .duration(Duration.ofHours(hours))
                    .minDuration(Duration.ofMinutes(48L * hours))
                    .minPiece(Duration.ofHours(3))
                    .turnaround(Duration.ofMinutes(45))
                    .teardown(Duration.ofMinutes(15))
                    .required(i == 0);
            for (int window = 0; window < 3; window++) {
                long start = Duration.ofSeconds(random.nextInt(40 * 3600)).toNanos();
                int antenna = random.nextInt(3);
                request.window(
                        TinyProblems.window("a" + antenna, start, start + hours * HOUR + random.nextInt(180) * MINUTE)
                                .with(i % 10 == 1 ? List.of("a" + (antenna + 1) % 3) : List.of()));
            }
            problem.request(request.build());
        }
        return problem.build();
    }
}
