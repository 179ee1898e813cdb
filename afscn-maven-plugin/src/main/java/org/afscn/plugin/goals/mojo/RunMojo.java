package org.afscn.plugin.goals.mojo;

import java.io.IOException;
import java.util.Optional;
import org.afscn.plugin.judging.check.Check;
import org.afscn.plugin.judging.suite.Suite;
import org.afscn.plugin.publishing.output.ResultFiles;
import org.afscn.plugin.running.isolation.Supervisor;
import org.afscn.plugin.running.store.Shard;
import org.afscn.plugin.running.store.TaskFailure;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Computes the runs that the selected studies need and that the run store lacks. */
@Mojo(
        name = "run",
        defaultPhase = LifecyclePhase.VERIFY,
        threadSafe = true,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME)
public final class RunMojo extends ComputingMojo {
    @Override
    void perform() throws IOException, MojoExecutionException, MojoFailureException {
        int workers = workers();
        Shard shard = shard().orElse(Shard.ALL);
        if (shard().isEmpty()) {
            ResultFiles.remove(output());
        }
        Supervisor supervisor = supervisor();
        Suite suite = suite();
        Optional<Check> missing = suite.missingData();
        if (missing.isPresent() && haltsOnFailure()) {
            throw new MojoFailureException(
                    missing.get().name() + ": " + missing.get().message());
        }
        try {
            suite.run(shard, workers, supervisor);
        } catch (TaskFailure e) {
            throw new MojoExecutionException(e.getMessage(), e.getCause());
        }
    }
}
