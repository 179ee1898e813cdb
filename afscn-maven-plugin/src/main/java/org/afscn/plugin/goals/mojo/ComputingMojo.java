package org.afscn.plugin.goals.mojo;

import org.afscn.InputException;
import org.afscn.plugin.running.isolation.Supervisor;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What the goals that compute runs share. */
abstract class ComputingMojo extends SuiteMojo {
    private static final int MOST_THREADS = 4096;

    /** The number of workers. The default is one for each core. It changes no result. */
    @Parameter(property = "afscn.threads")
    private @Nullable Integer threads;

    /** The seconds that one run may take, such as 60 or 0.5. A longer one fails the build. The default is no limit. */
    @Parameter(property = "afscn.runTimeout")
    private @Nullable String runTimeout;

    final int workers() {
        int workers = threads == null ? Runtime.getRuntime().availableProcessors() : threads;
        if (workers < 1 || workers > MOST_THREADS) {
            throw new InputException("afscn.threads must be from 1 to " + MOST_THREADS + ", not " + workers + ".");
        }
        return workers;
    }

    final Supervisor supervisor() {
        return Supervisor.of(runTimeout, console());
    }
}
