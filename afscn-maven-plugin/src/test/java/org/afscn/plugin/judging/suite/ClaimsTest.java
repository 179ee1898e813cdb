package org.afscn.plugin.judging.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.afscn.plugin.judging.claim.ClaimResult;
import org.afscn.plugin.judging.claim.Support;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsTest {
    @TempDir
    static Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lower | {study: s, algorithm: swo} | {study: s, algorithm: random} | agree
            higher | {study: s, algorithm: swo} | {study: s, algorithm: random} | disagree
            lower | {study: s, algorithm: swo} | {study: s, algorithm: swo} | are unclear
            lower | {study: s, algorithm: rls} | {study: s, algorithm: rls, after: 1} | agree
            no-worse | {study: s, algorithm: swo} | {study: s, algorithm: random} | agree
            no-worse | {study: s, algorithm: random} | {study: s, algorithm: swo} | disagree
            reaches | {study: s, algorithm: random} | {study: s, algorithm: best-known} | disagree
            above | {study: n, algorithm: random, statistic: equal-percent} | 50 | agree
            above | {study: n, algorithm: optimal, statistic: identical-percent} | 99 | disagree
            higher | {study: p, algorithm: late} | {study: p, algorithm: early} | agree
            exceeds | {study: v, algorithm: random} | {study: v, algorithm: swo} | agree
            exceeds-chance | {study: o, algorithm: swo, statistic: low-high-pairs} | {study: o, algorithm: swo, statistic: pairs-by-chance} | agree
            """)
    void everyKindOfStudyCanSuggestButStandInsDecideNothing(String test, String of, String other, String suggestion)
            throws Exception {
        String shared = "days: A2\nobjectives: conflicts\n";
        Findings findings = new Project(folder)
                .write("studies/s.yaml", shared + "runs: 8\nevaluations: 300\nalgorithms: [swo, rls, random]")
                .write("studies/n.yaml", shared + "kind: neighbours\nruns: 6\nevaluations: 300\nalgorithms: swo")
                .write("studies/v.yaml", shared + "kind: values\nruns: 2\nevaluations: 300\nalgorithms: [swo, random]")
                .write("studies/p.yaml", shared + "kind: plateaus\nruns: 3")
                .write("studies/o.yaml", shared + "kind: orderings\nruns: 40\nevaluations: 300\nalgorithms: swo")
                .write(
                        "claims.yaml",
                        "claims: {id: c, statement: c, test: %s, of: %s, %s: %s}"
                                .formatted(test, of, test.equals("above") ? "threshold" : "than", other))
                .verify();

        assertThat(findings.claims().get(0).claims())
                .extracting(
                        ClaimResult::support,
                        ClaimResult::basis,
                        claim -> claim.suggestion().orElseThrow())
                .containsExactly(tuple(Support.UNTESTED, "A2 is absent", suggestion));
        assertThat(findings.violations()).isEmpty();
    }
}
