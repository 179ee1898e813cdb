package org.afscn.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afscn.internal.oldsolver.Solution;
import org.afscn.internal.oldsolver.Solver;
import org.afscn.internal.support.InputException;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Placement;
import org.afscn.model.Schedule;
import org.afscn.search.Budget;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class ProofTest {
    @Test
    void callsOnlyTheBestScheduleOptimal() {
        Day day = TinyDays.clash(2, "a");
        Certificate.Row row = new Certificate.Row(List.of("a"), List.of(new Certificate.Run(0, 1, 1)));
        Certificate certificate = new Certificate(day.checksum(), Objective.CONFLICTS, 1, List.of(row));
        Placement first = new Placement("r0", "a", 0, 10);
        Function<List<Placement>, Proof> proof =
                placements -> Proof.of(day, Objective.CONFLICTS, new Schedule(placements), certificate);

        assertThat(proof.apply(List.of(first))).isEqualTo(new Proof(1, 1)).matches(Proof::optimal);
        assertThat(proof.apply(List.of()).optimal()).isFalse();
        assertThatThrownBy(() -> proof.apply(List.of(first, new Placement("r1", "a", 0, 10))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("r1 overlaps r0");
    }

    @Property(tries = 200, seed = "1")
    void makesNoFalseClaimAfterTampering(@ForAll long seed, @ForAll Objective objective) {
        Day day = TinyDays.of(seed);
        long optimum = TinyDays.optimum(day, objective);
        UniformRandomProvider random = Seeds.generator(seed);
        Solution solution = Solver.solve(day, objective, Budget.ofEvaluations(20), random);
        for (int attempt = 0; attempt < 40; attempt++) {
            Proof proof;
            try {
                Certificate certificate = CertificateFile.parse("c.txt", tamper(solution.certificate(), random));
                proof = Proof.of(day, objective, tamper(solution.schedule(), random), certificate);
            } catch (InputException refused) {
                continue;
            }
            assertThat(optimum).isBetween(proof.lowerBound(), proof.value());
        }
    }

    /** Changes a digit below the checksum, or drops or repeats a line. */
    private static String tamper(Certificate certificate, UniformRandomProvider random) {
        List<String> lines =
                new ArrayList<>(CertificateFile.format(certificate).lines().toList());
        int at = 3 + random.nextInt(lines.size() - 3);
        switch (random.nextInt(4)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(at, lines.get(at));
            default ->
                lines.set(
                        at,
                        Pattern.compile("\\d")
                                .matcher(lines.get(at))
                                .replaceAll(digit ->
                                        random.nextInt(4) == 0 ? Integer.toString(random.nextInt(10)) : digit.group()));
        }
        return String.join("\n", lines);
    }

    private static Schedule tamper(Schedule schedule, UniformRandomProvider random) {
        List<Placement> placements = new ArrayList<>();
        for (Placement old : schedule.placements()) {
            switch (random.nextInt(16)) {
                case 0 -> {}
                case 1 -> placements.addAll(List.of(old, old));
                case 2 -> placements.add(new Placement(old.request(), "b", old.start(), old.end()));
                case 3 -> placements.add(new Placement(old.request(), old.antenna(), old.start() + 1, old.end() + 1));
                case 4 -> placements.add(new Placement(old.request(), old.antenna(), old.start(), old.end() - 1));
                default -> placements.add(old);
            }
        }
        return new Schedule(placements);
    }
}
