package org.afscn.plugin.judging.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.afscn.plugin.judging.claim.ClaimResult;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsTest {
    @TempDir
    static Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lower | {study: s, algorithm: swo} | {study: s, algorithm: random} | supported
            higher | {study: s, algorithm: swo} | {study: s, algorithm: random} | not supported
            lower | {study: s, algorithm: swo} | {study: s, algorithm: swo} | inconclusive
            lower | {study: s, algorithm: rls} | {study: s, algorithm: rls, after: 1} | supported
            no-worse | {study: s, algorithm: swo} | {study: s, algorithm: random} | supported
            no-worse | {study: s, algorithm: random} | {study: s, algorithm: swo} | not supported
            reaches | {study: s, algorithm: random} | {study: s, algorithm: best-known} | not supported
            above | {study: n, algorithm: random, statistic: equal-percent} | 50 | supported
            above | {study: n, algorithm: optimal, statistic: identical-percent} | 99 | not supported
            higher | {study: p, algorithm: late} | {study: p, algorithm: early} | supported
            exceeds-chance | {study: o, algorithm: swo, statistic: low-high-pairs} | {study: o, algorithm: swo, statistic: pairs-by-chance} | supported
            """)
    void comesOutAsTheRunsSayAndFailsNoBuild(String test, String of, String other, String support) throws Exception {
        String shared = "days: A2\nobjectives: conflicts\n";
        Findings findings = new Project(folder)
                .write("studies/s.yaml", shared + "runs: 8\nevaluations: 300\nalgorithms: [swo, rls, random]")
                .write("studies/n.yaml", shared + "kind: neighbours\nruns: 3\nevaluations: 300\nalgorithms: swo")
                .write("studies/p.yaml", shared + "kind: plateaus\nruns: 3")
                .write("studies/o.yaml", shared + "kind: orderings\nruns: 40\nevaluations: 300\nalgorithms: swo")
                .write(
                        "claims.yaml",
                        "claims: {id: c, statement: c, test: %s, of: %s, %s: %s}"
                                .formatted(test, of, test.equals("above") ? "threshold" : "than", other))
                .verify();

        assertThat(findings.claims())
                .extracting(claim -> claim.support().toString(), ClaimResult::basis)
                .containsExactly(tuple(support, "stand-ins"));
        assertThat(findings.violations()).isEmpty();
    }
}
