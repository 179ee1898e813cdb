package org.afscn.plugin.goals.mojo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the plugin's descriptor to the released goals, and docs/goals.md to the descriptor. A section applies to the
 * goals that its heading names.
 */
class GoalReferenceTest {
    private static final Pattern FIRST_CELL = Pattern.compile("(?m)^\\| `([\\w.]+)` \\|");

    @Test
    void theOpeningTableListsExactlyTheGoals() throws IOException {
        assertThat(firstCells(sections().get(0))).containsExactlyInAnyOrderElementsOf(goals());
    }

    @ParameterizedTest
    @MethodSource("goals")
    void theSectionsOfAGoalListExactlyItsParameters(String goal) throws IOException {
        Element mojo = descriptor().expectFirst("mojo:has(> goal:matches(^" + goal + "$))");
        List<String> settable = mojo.select("parameter:has(editable:contains(true)) > name").eachText().stream()
                .map(name -> propertyOrName(mojo, name))
                .toList();

        assertThat(sections().stream()
                        .filter(section -> appliesTo(section, goal))
                        .flatMap(section -> firstCells(section).stream()))
                .containsExactlyInAnyOrderElementsOf(settable);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/released/goals.csv")
    void aReleasedGoalCanBeCalledAsBefore(String goal, String phase, boolean neededPom, String parameters)
            throws IOException {
        assertThat(goals()).contains(goal);
        Element mojo = descriptor().expectFirst("mojo:has(> goal:matches(^" + goal + "$))");

        assertThat(mojo.select("> phase").text()).isEqualTo(phase);
        assertThat(neededPom || mojo.select("> requiresProject").text().equals("false"))
                .as("needs no POM")
                .isTrue();
        assertThat(mojo.select("parameter:has(editable:contains(true)) > name").eachText())
                .map(name -> name + "="
                        + mojo.select("configuration > " + name).text().replaceAll("[${}]", ""))
                .contains(parameters.split(" ", -1));
        assertThat(mojo.select("parameter:has(editable:contains(true)):has(required:contains(true))"))
                .isEmpty();
    }

    private static String propertyOrName(Element mojo, String parameter) {
        String expression = mojo.select("configuration > " + parameter).text();
        return expression.isEmpty() ? parameter : expression.replaceAll("[${}]", "");
    }

    private static boolean appliesTo(String section, String goal) {
        String heading = section.lines().findFirst().orElseThrow();
        return heading.contains("`" + goal + "`") != heading.startsWith("Every goal but");
    }

    private static List<String> firstCells(String section) {
        return FIRST_CELL.matcher(section).results().map(cell -> cell.group(1)).toList();
    }

    private static List<String> sections() throws IOException {
        return Pattern.compile("(?m)^## ")
                .splitAsStream(Files.readString(Path.of("../docs/goals.md")))
                .toList();
    }

    static List<String> goals() throws IOException {
        return descriptor().select("mojo > goal").eachText();
    }

    private static Element descriptor() throws IOException {
        return Jsoup.parse(Path.of("target/classes/META-INF/maven/plugin.xml"), UTF_8.name(), "", Parser.xmlParser());
    }
}
