package org.afscn.plugin.goals.mojo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.afscn.InputException;
import org.afscn.plugin.running.isolation.StoppedRun;
import org.afscn.plugin.support.console.Console;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** What all goals share: skipping, logging, and errors without stack traces. */
abstract class AfscnMojo extends AbstractMojo {
    /** Skips the goal. */
    @Parameter(property = "afscn.skip", defaultValue = "false")
    private boolean skip;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped, because afscn.skip is set.");
            return;
        }
        try {
            perform();
        } catch (InputException e) {
            throw new MojoFailureException(e.getMessage());
        } catch (StoppedRun e) {
            throw new MojoFailureException(e.getMessage(), e);
        } catch (IOException e) {
            throw cannotAccess(e);
        } catch (UncheckedIOException e) {
            throw cannotAccess(requireNonNull(e.getCause()));
        }
    }

    abstract void perform() throws IOException, MojoExecutionException, MojoFailureException;

    final Console console() {
        return new Console() {
            @Override
            public void info(String line) {
                getLog().info(line);
            }

            @Override
            public void warn(String line) {
                getLog().warn(line);
            }
        };
    }

    private static MojoExecutionException cannotAccess(IOException e) {
        boolean explained = e.getClass() == IOException.class;
        return new MojoExecutionException(explained ? e.getMessage() : "Cannot read or write a file: " + e, e);
    }
}
