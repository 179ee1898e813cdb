package org.afscn.plugin.goals.mojo;

import java.io.IOException;
import org.afscn.plugin.publishing.output.ResultFiles;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Removes an earlier build's verdicts.csv, junit.xml and summary.md before anything is compiled, so that a build which
 * fails early leaves no pass behind. The run store is kept.
 */
@Mojo(name = "clear", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class ClearMojo extends AfscnMojo {
    /** The result folder. A relative path starts from the folder in which Maven was started. */
    @Parameter(property = "afscn.output", defaultValue = "${project.build.directory}/afscn")
    private String output;

    @Override
    void perform() throws IOException {
        ResultFiles.remove(UserPaths.of("afscn.output", output));
    }
}
