package org.afscn.plugin.goals.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.afscn.internal.run.Algorithms;
import org.afscn.internal.support.InputException;
import org.afscn.model.Objective;
import org.afscn.model.Placement;
import org.afscn.model.Schedule;
import org.afscn.plugin.publishing.site.render.Templates;
import org.afscn.search.Algorithm;
import org.afscn.search.Budget;
import org.afscn.search.Evaluator;
import org.afscn.search.Settings;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveJobTest {
    private Workspace user;

    @BeforeEach
    void enter(@TempDir Path folder) {
        user = new Workspace(folder);
    }

    @ParameterizedTest
    @CsvSource({"priced, CONFLICTS, 1", "priced, OVERLAPS, 12", "rls, CONFLICTS, 1", "genitor, OVERLAPS, 12"})
    void anyAlgorithmsScheduleComesWithAProof(String algorithm, Objective objective, int optimum) throws IOException {
        user.job(user.day(Workspace.DAY), objective, algorithm, Optional.empty())
                .run(user);

        JsonNode result = user.result();
        assertThat(result.get("value").toString()).isEqualTo(String.valueOf(optimum));
        assertThat(result.get("lowerBound").intValue()).isEqualTo(optimum);
        assertThat(result.get("optimal").booleanValue()).isTrue();
        assertThat(result.get("algorithm").textValue()).isEqualTo(algorithm);
        assertThat(result.has("note")).isFalse();
        assertThat(result.at("/explanations/0/obstacles/0/request").textValue()).isIn("p", "q");
    }

    @Test
    void timesComeBackAsWrittenAndNamesStayText() throws IOException {
        user.solve(user.day("""
                Request;Antenna;Start;End
                =1+1;A;2026-03-07 14:05:10+01:00;2026-03-07 14:15:31+01:00
                next;A;2026-03-07T13:15:31Z;2026-03-07T13:20:00Z
                """), Objective.CONFLICTS);

        assertThat(user.read("schedule.csv")).isEqualTo("""
                request,antenna,start,end,status,overlap
                '=1+1,A,2026-03-07 14:05:10+01:00,2026-03-07 14:15:31+01:00,scheduled,0
                next,A,2026-03-07T13:15:31Z,2026-03-07T13:20:00Z,scheduled,0
                """);
    }

    @Test
    void aRoundedProofSaysSoAndTheValueIsExact() throws IOException {
        DayInput day = user.day("request,antenna,start,end\np,A,0,10.5\nq,A,10.25,20\n");
        user.job(day, Objective.OVERLAPS, "priced", Optional.of(60)).run(user);

        JsonNode result = user.result();
        assertThat(result.get("value").doubleValue()).isEqualTo(0.25);
        assertThat(result.get("lowerBound").doubleValue()).isEqualTo(0.25);
        assertThat(result.at("/grid/value").intValue()).isEqualTo(1);
        assertThat(result.get("note").textValue()).contains("hold only on that grid");
        assertThat(user.log).anyMatch(line -> line.contains("proven optimal on the 60-second grid"));
    }

    @ParameterizedTest
    @CsvSource({"CONFLICTS, 2", "OVERLAPS, 0"})
    void downtimesHoldAndWhatFitsNowhereIsNamed(Objective objective, int value) throws IOException {
        Path downtimes = user.write("down.csv", "antenna,start,end\nA,0,135\nAA,0,10\n");
        SolvedDay solved =
                user.solve(new DayInput(user.write("day.csv", Workspace.DAY), Optional.of(downtimes)), objective);

        assertThat(solved.value()).isEqualTo(BigDecimal.valueOf(value));
        assertThat(user.read("schedule.csv")).contains("p,,,,bumped,0", "q,,,,bumped,0", "r,A,140,160,scheduled,0");
        assertThat(user.result().get("fitsNowhere"))
                .extracting(JsonNode::textValue)
                .containsExactly("p", "q");
        assertThat(user.log)
                .anyMatch(line -> line.startsWith("WARNING p is bumped. Fits none"))
                .anyMatch(line ->
                        line.contains("line 3: this downtime has no effect: unknown antenna 'AA'. Did you mean 'A'?"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"schedule.csv", "result.json", "certificate.txt", "index.html"})
    void neverOverwritesItsInput(String name) throws IOException {
        Path input = Files.writeString(Files.createDirectories(user.output).resolve(name), Workspace.DAY);
        DayInput roundabout = new DayInput(user.output.resolve(".").resolve(name), Optional.empty());

        assertThatThrownBy(() -> user.solve(roundabout, Objective.CONFLICTS))
                .hasMessageContaining("would overwrite this input");
        assertThat(input).hasContent(Workspace.DAY);
    }

    @Test
    void leavesNothingOfAnEarlierResult() throws IOException {
        Files.createDirectories(user.output);
        for (String name : List.of("schedule.csv", "result.json", "certificate.txt", "index.html")) {
            Files.writeString(user.output.resolve(name), "stale");
        }
        user.solve(user.day(Workspace.DAY), Objective.CONFLICTS);

        try (Stream<Path> files = Files.list(user.output)) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file).content(UTF_8).isNotEqualTo("stale"));
        }
    }

    @Test
    void aBadDayLeavesTheEarlierResultWhole() throws IOException {
        user.solve(user.day(Workspace.DAY), Objective.CONFLICTS);
        String earlier = user.read("result.json");

        assertThatThrownBy(() -> user.solve(user.day("nonsense"), Objective.CONFLICTS))
                .isInstanceOf(InputException.class);
        assertThat(user.read("result.json")).isEqualTo(earlier);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "soon", "NaN", "1e99", "99999999999"})
    void refusesABadTimeLimit(String seconds) {
        assertThatThrownBy(() -> SearchLimit.of(seconds, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("afscn.timeLimit");
    }

    @Test
    void takesOneLimitAtATime() {
        assertThat(SearchLimit.of("0.5", null)).isEqualTo(new SearchLimit.Time(Duration.ofMillis(500)));
        assertThatThrownBy(() -> SearchLimit.of("1", 1L)).hasMessageContaining("not both");
        assertThatThrownBy(() -> SearchLimit.of(null, 0L)).hasMessageContaining("at least 1");
    }

    @Test
    void theViewForDrawingSpellsItsStepsInTheUsersTimes() throws IOException {
        SolvedDay solved = user.solve(
                user.day("request,antenna,start,end\np,A,2026-03-07T00:01:30+01:00,2026-03-07T00:10:00+01:00"),
                Objective.CONFLICTS);

        assertThat(solved.schedule().placements()).containsExactly(new Placement("p", "A", 3, 20));
        assertThat(solved.time(3)).isEqualTo("2026-03-07T00:01:30+01:00");
    }

    @Test
    void runsAnAlgorithmFromTheProjectsClasspath() throws IOException {
        Files.createDirectories(user.root.resolve("META-INF/services"));
        user.write("META-INF/services/" + Algorithm.class.getName(), Idle.class.getName());

        try (URLClassLoader classpath = new URLClassLoader(
                new URL[] {user.root.toUri().toURL()}, getClass().getClassLoader())) {
            SolveJob job = new SolveJob(
                    user.day(Workspace.DAY),
                    Objective.CONFLICTS,
                    Algorithms.load(classpath).get("idle"),
                    SearchLimit.of(null, 9L),
                    1,
                    Optional.empty(),
                    user.output,
                    Templates.builtIn());

            assertThat(job.run(user).headline()).isEqualTo("3 conflicts; no schedule has less than 1.");
        }
    }

    /** Bumps every request. */
    public static final class Idle implements Algorithm {
        @Override
        public String name() {
            return "idle";
        }

        @Override
        public void search(Evaluator evaluator, Settings settings, UniformRandomProvider random, Budget budget) {
            evaluator.submit(new Schedule(List.of()));
        }
    }
}
