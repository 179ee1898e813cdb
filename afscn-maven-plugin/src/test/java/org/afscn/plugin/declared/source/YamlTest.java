package org.afscn.plugin.declared.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlTest {
    @Test
    void ownKeysBeatMergedOnesAndEarlierSourcesBeatLaterOnes() {
        Yaml item = Yaml.parse("s.yaml", """
                a: &a {runs: 1, label: first}
                b: &b {<<: *a, label: second, title: inherited}
                c: &c {label: third, evaluations: 9}
                item:
                  <<: [*b, *c]
                  Runs: 5
                """).get("item").allow("runs", "label", "title", "evaluations");

        assertThat(item.entries().values()).map(Yaml::text).containsExactly("5", "second", "inherited", "9");
        assertThat(item.get("evaluations").error("wrong.")).hasMessage("s.yaml, line 3: wrong.");
    }

    @Test
    void aMappingMayMergeItself() {
        assertThat(Yaml.parse("s.yaml", "&a {runs: 1, <<: *a}").entries()).containsOnlyKeys("runs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"runs: 1\n---\n", "---\nruns: 1\n---", "---\n---\nruns: 1\n...\n", "runs: 1\n---\n# end\n"})
    void emptyDocumentsDoNotCount(String text) {
        assertThat(Yaml.parse("s.yaml", text).get("runs").text()).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            runs: 1;---;runs: 2 | line 3: a second YAML document starts here
            ---;                | line 1: the file is empty
            runs: 1;<<: base    | line 2: << must consist of 'key: value' pairs
            runs: 1;<<: *base   | line 2: this is not valid YAML: found undefined alias base
            """)
    void namesTheLineAndTheCause(String lines, String message) {
        assertThatThrownBy(() -> Yaml.parse("s.yaml", lines.replace(';', '\n'))).hasMessageContaining(message);
    }
}
