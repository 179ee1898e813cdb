package org.afscn.plugin.publishing.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.afscn.internal.support.AtomicFiles;
import org.afscn.plugin.judging.suite.Findings;
import org.afscn.plugin.judging.suite.Project;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteStampTest {
    @ParameterizedTest
    @ValueSource(strings = {"site/index.html", "afscn/studies/s.yaml", "look/afscn.css"})
    void holdsUntilTheSiteOrASourceChanges(String edited, @TempDir Path folder) throws Exception {
        Project project =
                new Project(folder).write("studies/s.yaml", "days: tiny\nruns: 2\nevaluations: 9\nalgorithms: rls");
        Findings unfinished = project.suite().findings();
        Findings findings = project.verify();
        Build build = new Build("1", "17", "");
        Path site = folder.resolve("site");
        List<Path> sources = List.of(folder.resolve("afscn"), folder.resolve("look"));
        AtomicFiles.write(site.resolve("index.html"), "rendered");
        assertThat(new SiteStamp(site, findings, build, sources).isCurrent()).isFalse();

        new SiteStamp(site, findings, build, sources).save();
        assertThat(new SiteStamp(site, findings, build, sources).isCurrent()).isTrue();
        assertThat(new SiteStamp(site, unfinished, build, sources).isCurrent()).isFalse();

        AtomicFiles.write(folder.resolve(edited), "edited");
        assertThat(new SiteStamp(site, findings, build, sources).isCurrent()).isFalse();
    }
}
