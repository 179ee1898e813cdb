package org.afscn.plugin.publishing.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.afscn.plugin.judging.suite.Project;
import org.apache.maven.plugin.surefire.log.api.NullConsoleLogger;
import org.apache.maven.plugins.surefire.report.ReportTestCase;
import org.apache.maven.plugins.surefire.report.TestSuiteXmlParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JunitXmlTest {
    @Test
    void surefireReadsEveryCaseAndAFailureHasABody(@TempDir Path folder) throws Exception {
        Project project = new Project(folder)
                .write(
                        "studies/s.yaml",
                        "days: tiny\nobjectives: conflicts\nruns: 30\nevaluations: 9\nalgorithms: [rls]\n")
                .write("published/s.csv", """
                        day,objective,algorithm,statistic,value
                        tiny,conflicts,rls,min,1
                        tiny,conflicts,rls,mean,99
                        """);
        ResultFiles.write(project.verify(), folder);

        List<ReportTestCase> cases = new TestSuiteXmlParser(new NullConsoleLogger())
                .parse(folder.resolve("junit.xml").toString()).stream()
                        .filter(suite -> suite.getFullClassName().equals("afscn.s"))
                        .flatMap(suite -> suite.getTestCases().stream())
                        .toList();

        assertThat(cases).map(ReportTestCase::hasFailure).containsExactly(false, true);
        assertThat(cases.get(1).getFailureDetail())
                .contains("99")
                .isEqualTo(cases.get(1).getFailureMessage());
    }
}
