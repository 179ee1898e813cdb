package org.afscn.plugin.judging.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afscn.InputException;
import org.afscn.internal.support.AtomicFiles;
import org.afscn.internal.support.Seeds;
import org.afscn.plugin.declared.source.Source;
import org.afscn.plugin.declared.study.AlgorithmLibrary;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.StudyReader;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every mistake in a declaration fails before any run, with its file and line. */
class DeclarationsTest {
    private static final String STUDY = """
            days: [tiny]
            objectives: [conflicts]
            runs: 6
            algorithms:
              - rls
              - algorithm: genitor
                parameters: {population: 20}
            gate: [rls]
            profiles:
              quick: {runs: {rls: 2}}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            runs: 6 | rnus: 6 | 3 | Did you mean 'runs'?
            - rls | - rsl | 5 | unknown algorithm 'rsl'
            : genitor | : genetor | 6 | Did you mean 'genitor'?
            population | populaton | 7 | Did you mean 'population'?
            20 | 1 | 7 | population must be a whole number from 2
            [tiny] | [A1, tinny] | 1 | Did you mean 'tiny'?
            [tiny] | [] | 1 | days must not be empty
            [conflicts] | conflict | 2 | Did you mean 'conflicts'?
            runs: 6 | runs: 0 | 3 | runs must be a whole number from 1
            runs: 6 | days: [A1] | 3 | 'days' is given twice
            runs: 6 | version: 2 | 3 | Upgrade the plugin
            runs: 6 | runs: 6: 7 | 3 | not valid YAML
            - rls | - genitor | 6 | two algorithms are labelled 'genitor'
            [rls] | [swo] | 8 | unknown algorithm of this study 'swo'
            quick | quik | 10 | Did you mean 'quick'?
            """)
    void namesTheLineAndTheCause(String right, String wrong, int line, String cause) throws IOException {
        Project project = new Project(folder).write("studies/mine.yaml", STUDY.replace(right, wrong));

        assertThatThrownBy(project::suite)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("mine.yaml, line " + line + ": ", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            published/mine.csv | day,objective,algorithm,statistic,value\\ntiny,conflicts,rls,maen,1 | line 2
            published/mien.csv | day,objective,algorithm,statistic,value | Did you mean 'mine'?
            baseline.csv | day,objective,value,bound,checksum\\ntiny,conflicts,1,2,x | line 2
            baseline.csv | # version 2\\nday,objective,value,bound,checksum | Upgrade the plugin
            claims.yaml | claims:\\n- {id: x, statement: y, test: lower, of: {study: mien}} | line 2
            claims/c.yaml | claims: {id: x, statement: y, test: lower, level: 5} | level must be above 0
            claims/c.yaml | claims: {id: x, statement: y, test: about, within: 0.5} | must be at least 1
            deviations.yaml | deviations:\\n- cells: [] | 'reason' is missing
            """)
    void checksTheOtherFilesToo(String file, String text, String cause) throws IOException {
        Project project = new Project(folder).write("studies/mine.yaml", STUDY).write(file, text.replace("\\n", "\n"));

        assertThatThrownBy(project::suite)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(Path.of(file).getFileName().toString(), cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAStudyHoweverItWasSaved(String charset) {
        String saved = "\uFEFF"
                + STUDY.replace("days", "Days").replace("genitor", "Genitor").replace("\n", "\r\n\r\n");

        assertThat(read(saved.getBytes(Charset.forName(charset))).protocols())
                .isEqualTo(read(STUDY.getBytes(UTF_8)).protocols());
    }

    @Property(tries = 500, seed = "1")
    void aMangledStudyGivesAStudyOrAMessage(@ForAll long seed) {
        UniformRandomProvider random = Seeds.generator(seed);
        String noise = " \n\t:-[]{},#&*!|>'\"%09x\0";
        StringBuilder text = new StringBuilder(STUDY);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(6), "" + noise.charAt(random.nextInt(noise.length())));
        }
        try {
            assertThat(read(text.toString().getBytes(UTF_8)).variants()).isNotEmpty();
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith("mine.yaml");
        }
    }

    private static Study read(byte[] bytes) {
        return new StudyReader(AlgorithmLibrary.builtIn(), List.of("tiny"))
                .read(new Source("studies/mine.yaml", "mine.yaml", true, () -> bytes));
    }

    @Test
    void aFilterThatMatchesNothingFails() throws IOException {
        Project project = new Project(folder).write("studies/mine.yaml", STUDY);

        assertThatThrownBy(project.select(List.of("mien"), List.of())::suite)
                .hasMessageContaining("Did you mean 'mine'?");
        assertThatThrownBy(project.select(List.of(), List.of("tiny", "A2"))::suite)
                .hasMessageContaining("afscn.days names A2");
        assertThatThrownBy(project.select(List.of("mine"), List.of("A2"))::suite)
                .hasMessageContaining("runs nothing");
        assertThatThrownBy(() -> Selection.filter("afscn.days", " , ")).hasMessageContaining("names nothing");
    }

    @Test
    void noStudyIsNoPass() {
        assertThatThrownBy(() -> new Project(folder).suite()).hasMessageContaining("no study to run");
    }

    @Test
    void studiesFromTheClassPathRunOnlyIfNamedOnceTheProjectHasItsOwn() throws IOException {
        Project project = new Project(folder).write("studies/mine.yaml", STUDY);
        AtomicFiles.write(folder.resolve("library/afscn/studies/theirs.yaml"), STUDY);

        assertThat(project.suite().findings().studies())
                .extracting(result -> result.study().name())
                .containsExactly("mine");
        assertThat(project.select(List.of("theirs"), List.of())
                        .suite()
                        .findings()
                        .studies())
                .extracting(
                        result -> result.study().name(),
                        result -> result.observations().size())
                .containsExactly(tuple("mine", 0), tuple("theirs", 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"study/other.yaml", "other.yaml", "publised/mine.csv", "claims.yml"})
    void aFileThatNothingWouldReadIsRefused(String path) throws IOException {
        Project project = new Project(folder).write("studies/mine.yaml", STUDY).write(path, STUDY);

        assertThatThrownBy(project::suite).hasMessageContaining("nothing reads this file");
    }

    @Test
    void aGateOnAnAlgorithmThatWouldNotRunIsRefused() throws IOException {
        String study = STUDY.replace("population", "positions");

        assertThat(new Project(folder)
                        .write("studies/mine.yaml", study)
                        .suite()
                        .findings()
                        .studies()
                        .get(0)
                        .observations())
                .hasSize(2);
        assertThatThrownBy(new Project(folder).write("studies/mine.yaml", study.replace("[rls]", "[genitor]"))::suite)
                .hasMessageContaining("do not apply to that day");
    }

    @Test
    void aStudyThatReplacesAJarsIsNamedAsTheCause() throws IOException {
        AtomicFiles.write(folder.resolve("library/afscn/studies/mine.yaml"), STUDY.replace("tiny", "A1"));
        AtomicFiles.write(
                folder.resolve("library/afscn/published/mine.csv"),
                "day,objective,algorithm,statistic,value\nA1,conflicts,rls,min,8");

        assertThatThrownBy(new Project(folder).write("studies/mine.yaml", STUDY)::suite)
                .hasMessageContaining("Your study mine replaces");
    }
}
