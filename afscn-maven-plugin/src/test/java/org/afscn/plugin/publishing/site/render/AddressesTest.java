package org.afscn.plugin.publishing.site.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.problem.Objective;
import org.junit.jupiter.api.Test;

class AddressesTest {
    @Test
    void namesBecomeSafeAndStayDistinctWhereCaseIsIgnored() {
        List<String> names = List.of(
                "a-b",
                "A-B",
                "a b",
                "a/b",
                "a_b",
                "..",
                ".",
                "",
                "日",
                "月",
                "con",
                "x".repeat(300),
                "x".repeat(301),
                Addresses.slug("a b"));

        assertThat(names.stream().map(Addresses::slug))
                .doesNotHaveDuplicates()
                .allMatch(slug -> slug.matches("[a-z0-9_-]{1,60}"))
                .doesNotContain("con");
    }

    @Test
    void thePapersNamesStayReadable() {
        assertThat(Addresses.runs("table-2", new Subject("SR1", Objective.CONFLICTS, "rls")))
                .isEqualTo("runs/table-2/SR1.html#conflicts-rls");
    }
}
