package org.afscn.plugin.goals.mojo;

import java.io.IOException;
import org.afscn.library.ValidateJob;
import org.afscn.library.Validation;
import org.afscn.problem.Objective;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Checks a schedule and a certificate against a day, lists every violation, and fails if there is one. After a solve
 * it needs no parameters, because it takes what is not given from the result folder. Needs no POM. Relative paths
 * start from the folder in which Maven was started.
 */
@Mojo(name = "validate", requiresProject = false, aggregator = true, threadSafe = true)
public final class ValidateMojo extends DayMojo {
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

    /** The objective, as for solve. The default is that of the certificate or of result.json, and else conflicts. */
    @Parameter(property = "afscn.objective")
    private @Nullable String objective;

    /** Has no effect, as a certificate is checked in exact times. Earlier releases needed it. */
    @Parameter(property = "afscn.grid")
    private @Nullable Integer grid;

    /** The result folder of a solve. Nothing is written to it. */
    @Parameter(property = "afscn.output", defaultValue = "target/afscn")
    private String output;

    @Override
    void perform() throws IOException, MojoFailureException {
        ValidateJob job = ValidateJob.of(UserPaths.of("afscn.output", output))
                .instances(UserPaths.list("afscn.instance", instance))
                .options(options());
        UserPaths.optional("afscn.schedule", schedule).ifPresent(job::schedule);
        if (NONE.equals(downtimes)) {
            job.withoutDowntimes();
        } else {
            UserPaths.optional("afscn.downtimes", downtimes).ifPresent(job::downtimes);
        }
        if (NONE.equals(certificate)) {
            job.withoutCertificate();
        } else {
            UserPaths.optional("afscn.certificate", certificate).ifPresent(job::certificate);
        }
        if (objective != null) {
            job.objective(Objective.named(objective));
        }
        if (grid != null) {
            getLog().info("afscn.grid has no effect here: a certificate is checked in exact times.");
        }
        Validation validation = job.run();
        getLog().info("Checking " + validation.subject() + ".");
        validation.warnings().forEach(getLog()::warn);
        if (!validation.valid()) {
            throw new MojoFailureException(validation.toString());
        }
        getLog().info(validation.toString());
    }
}
