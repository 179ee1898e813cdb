package org.afscn.plugin.goals.mojo;

import java.io.IOException;
import org.afscn.plugin.declared.days.SyntheticDay;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Writes a synthetic day as CSV, shaped like the real ones and of any size. The same parameters always give the same
 * bytes. Needs no POM.
 */
@Mojo(name = "generate", requiresProject = false, aggregator = true, threadSafe = true)
public final class GenerateMojo extends AfscnMojo {
    /** The number of requests, up to 100,000. The default is 440, about as many as on the paper's R days. */
    @Parameter(property = "afscn.requests")
    private @Nullable Integer requests;

    /** The seed. The default is 1. */
    @Parameter(property = "afscn.seed")
    private @Nullable Long seed;

    /** How many of the requests are low-altitude passes. The default is 44% of them. */
    @Parameter(property = "afscn.lowRequests")
    private @Nullable Integer lowRequests;

    /** The size of the network. The default is one antenna for 27.5 requests, which is as busy as the R days. */
    @Parameter(property = "afscn.antennas")
    private @Nullable Integer antennas;

    /**
     * The percentage of low-altitude passes that are asked for at another time when their station is already full. More
     * gives fewer conflicts. If negative, that percentage crowds into such times instead. The default is 20.
     */
    @Parameter(property = "afscn.coordination")
    private @Nullable Integer coordination;

    /** Writes the stand-in of this name, SA1 to SA7 or SR1 to SR5, instead of a day of a given size and seed. */
    @Parameter(property = "afscn.standIn")
    private @Nullable String standIn;

    /**
     * The file to write, if it ends in .csv; otherwise the folder for a file named after the parameters. A relative path
     * starts from the folder in which Maven was started.
     */
    @Parameter(property = "afscn.output", defaultValue = "target/afscn")
    private String output;

    /** Replaces a file that has other content. Without this, such a file stops the build. */
    @Parameter(property = "afscn.overwrite", defaultValue = "false")
    private boolean overwrite;

    @Override
    void perform() throws IOException {
        SyntheticDay.of(new SyntheticDay.Options(standIn, requests, seed, lowRequests, antennas, coordination))
                .save(UserPaths.of("afscn.output", output), overwrite, console());
    }
}
