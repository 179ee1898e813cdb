package org.afscn.plugin.goals.mojo;

import java.io.IOException;
import org.afscn.plugin.running.store.TaskFailure;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Writes the values and bounds that beat the baseline into the project's baseline.csv, and each algorithm's present
 * behaviour into its behaviour.csv, as changes to review. It reads the runs that the goal "run" stored, and computes
 * those that a new record needs. It never makes a row of the baseline worse.
 */
@Mojo(name = "accept", threadSafe = true, requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME)
public final class AcceptMojo extends ComputingMojo {
    @Override
    void perform() throws IOException, MojoExecutionException {
        if (!skipsShard()) {
            try {
                suite().accept(workers(), supervisor());
            } catch (TaskFailure e) {
                throw new MojoExecutionException(e.getMessage(), e.getCause());
            }
            forgetSuite();
        }
    }
}
