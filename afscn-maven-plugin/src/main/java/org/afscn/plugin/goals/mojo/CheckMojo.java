package org.afscn.plugin.goals.mojo;

import java.io.IOException;
import org.afscn.plugin.judging.suite.Findings;
import org.afscn.plugin.publishing.output.ResultFiles;
import org.afscn.plugin.publishing.output.Summary;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Holds the results to the published values, the baseline and the recorded behaviour, and writes verdicts.csv, junit.xml and summary.md. Before
 * it fails the build it renders the site, which shows what went wrong.
 */
@Mojo(
        name = "check",
        defaultPhase = LifecyclePhase.VERIFY,
        threadSafe = true,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME)
public final class CheckMojo extends SiteMojo {
    @Override
    void perform() throws IOException, MojoExecutionException, MojoFailureException {
        if (skipsShard()) {
            return;
        }
        Findings findings = suite().findings();
        ResultFiles.write(findings, output());
        new Summary(findings).log(console(), haltsOnFailure() ? getLog()::error : getLog()::warn);
        getLog().info("Verdicts: " + output().resolve("verdicts.csv"));
        int violations = findings.violations().size();
        if (violations == 0) {
            return;
        }
        String message = violations + (violations == 1 ? " violation is" : " violations are") + " listed above.";
        if (haltsOnFailure()) {
            throw new MojoFailureException(message + " Site: " + renderSite(findings));
        }
        getLog().warn(message + " The build goes on, because afscn.haltOnFailure is false.");
    }
}
