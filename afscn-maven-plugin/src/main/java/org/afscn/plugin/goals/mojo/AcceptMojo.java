package org.afscn.plugin.goals.mojo;

import java.io.IOException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Writes the values and bounds that beat the baseline into the project's baseline.csv, as a change to review. It reads
 * the runs that the goal "run" stored, and never makes a row worse.
 */
@Mojo(name = "accept", threadSafe = true, requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME)
public final class AcceptMojo extends SuiteMojo {
    @Override
    void perform() throws IOException, MojoExecutionException {
        if (!skipsShard()) {
            suite().accept();
            forgetSuite();
        }
    }
}
