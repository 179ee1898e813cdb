package org.afscn.plugin.goals.mojo;

import java.io.IOException;
import java.util.Optional;
import org.afscn.internal.support.InputException;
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
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Computes the runs that the selected studies need and that the run store lacks. */
@Mojo(
        name = "run",
        defaultPhase = LifecyclePhase.VERIFY,
        threadSafe = true,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME)
public final class RunMojo extends SuiteMojo {
    private static final int MOST_THREADS = 4096;

    /** The number of workers. The default is one for each core. It changes no result. */
    @Parameter(property = "afscn.threads")
    private @Nullable Integer threads;

    /** The seconds that one run may take, such as 60 or 0.5. A longer one fails the build. The default is no limit. */
    @Parameter(property = "afscn.runTimeout")
    private @Nullable String runTimeout;

    @Override
    void perform() throws IOException, MojoExecutionException, MojoFailureException {
        int workers = threads == null ? Runtime.getRuntime().availableProcessors() : threads;
        if (workers < 1 || workers > MOST_THREADS) {
            throw new InputException("afscn.threads must be from 1 to " + MOST_THREADS + ", not " + workers + ".");
        }
        Shard shard = shard().orElse(Shard.ALL);
        if (shard().isEmpty()) {
            ResultFiles.remove(output());
        }
        Supervisor supervisor = Supervisor.of(runTimeout, console());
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
