package org.afscn.plugin.goals.mojo;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.afscn.internal.support.Names;
import org.afscn.model.Objective;
import org.afscn.plugin.goals.solve.Evidence;
import org.afscn.plugin.goals.solve.ValidateJob;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Checks a schedule and a certificate against a day, lists every violation, and fails if there is one. After a solve
 * it needs no parameters, because it takes what is not given from the result folder. Needs no POM. Relative paths
 * start from the folder in which Maven was started.
 */
@Mojo(name = "validate", requiresProject = false, aggregator = true, threadSafe = true)
public final class ValidateMojo extends AfscnMojo {
    private static final String NONE = "none";

    /** The day, as for solve. The default is the one that result.json names. */
    @Parameter(property = "afscn.instance")
    private @Nullable String instance;

    /** The downtimes, as for solve, or none. The default is those that result.json names, if any. */
    @Parameter(property = "afscn.downtimes")
    private @Nullable String downtimes;

    /**
     * The schedule: a CSV file with the columns request, antenna, start and end, and optionally status and overlap. The
     * default is schedule.csv in the result folder.
     */
    @Parameter(property = "afscn.schedule")
    private @Nullable String schedule;

    /** The certificate, or none to check only the schedule. The default is the one beside schedule.csv, if any. */
    @Parameter(property = "afscn.certificate")
    private @Nullable String certificate;

    /** Either conflicts or overlaps. The default is that of the certificate or of result.json, and else conflicts. */
    @Parameter(property = "afscn.objective")
    private @Nullable String objective;

    /** The step, in seconds, of the grid that the certificate is for. The default is that of result.json or of solve. */
    @Parameter(property = "afscn.grid")
    private @Nullable Integer grid;

    /** The result folder of a solve. Nothing is written to it. */
    @Parameter(property = "afscn.output", defaultValue = "target/afscn")
    private String output;

    @Override
    void perform() throws IOException {
        boolean wantsCertificate = !NONE.equals(certificate);
        boolean wantsDowntimes = !NONE.equals(downtimes);
        Evidence.Named named = new Evidence.Named(
                UserPaths.of("afscn.output", output),
                UserPaths.optional("afscn.instance", instance),
                UserPaths.optional("afscn.downtimes", wantsDowntimes ? downtimes : null),
                wantsDowntimes,
                UserPaths.optional("afscn.schedule", schedule),
                UserPaths.optional("afscn.certificate", wantsCertificate ? certificate : null),
                wantsCertificate,
                Optional.ofNullable(objective)
                        .map(name -> Names.choose("objective", name, List.of(Objective.values()))));
        new ValidateJob(Evidence.gather(named, console()), Optional.ofNullable(grid)).run(console());
    }
}
