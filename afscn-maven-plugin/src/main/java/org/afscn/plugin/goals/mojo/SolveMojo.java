package org.afscn.plugin.goals.mojo;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.afscn.internal.support.InputException;
import org.afscn.internal.support.Names;
import org.afscn.model.Objective;
import org.afscn.plugin.goals.solve.DayInput;
import org.afscn.plugin.goals.solve.SearchLimit;
import org.afscn.plugin.goals.solve.SolveJob;
import org.afscn.plugin.publishing.site.render.Templates;
import org.afscn.plugin.running.isolation.ProjectCode;
import org.afscn.plugin.running.isolation.Supervisor;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Schedules one day, and says how far from optimal the schedule can be and what stands in the way of each request that
 * lost out. Needs no POM. Relative paths start from the folder in which Maven was started.
 */
@Mojo(
        name = "solve",
        requiresProject = false,
        aggregator = true,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class SolveMojo extends AfscnMojo {
    /**
     * The day: a CSV file with the columns request, antenna, start and end, and optionally duration, turnaround and
     * altitude; or either file of an AFIT pair.
     */
    @Parameter(property = "afscn.instance")
    private @Nullable String instance;

    /** A CSV file of periods in which an antenna is down, with the columns antenna, start and end. */
    @Parameter(property = "afscn.downtimes")
    private @Nullable String downtimes;

    /**
     * What to minimise: conflicts, the number of requests that are bumped; or overlaps, the minutes of double booking
     * when all are placed.
     */
    @Parameter(property = "afscn.objective", defaultValue = "conflicts")
    private String objective;

    /** The algorithm: priced, which is this project's solver; one of the paper's; or one on the project's classpath. */
    @Parameter(property = "afscn.algorithm", defaultValue = "priced")
    private String algorithm;

    /**
     * The seconds for search and bound, such as 30 or 0.5. The default is 10. The priced solver stops sooner when it has
     * proven its schedule optimal.
     */
    @Parameter(property = "afscn.timeLimit")
    private @Nullable String timeLimit;

    /** A number of evaluations to use instead of a time limit, so that a seed gives the same schedule everywhere. */
    @Parameter(property = "afscn.evaluations")
    private @Nullable Long evaluations;

    /** The seed of the search. */
    @Parameter(property = "afscn.seed", defaultValue = "1")
    private long seed;

    /**
     * The step, in seconds, of the grid on which to search. It must divide 60. By default it is a minute for a day in
     * whole minutes, and otherwise as fine as the size of the day allows.
     */
    @Parameter(property = "afscn.grid")
    private @Nullable Integer grid;

    /** The folder for the schedule, the result and the certificate. An earlier result there is replaced. */
    @Parameter(property = "afscn.output", defaultValue = "target/afscn")
    private String output;

    /** A folder whose files replace the built-in templates of index.html, or its style sheet. */
    @Parameter(property = "afscn.templates")
    private @Nullable String templates;

    /** The project, if there is one, whose classpath may hold algorithms. */
    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project;

    /** The seconds that one run may take, such as 60 or 0.5. A longer one fails the build. The default is no limit. */
    @Parameter(property = "afscn.runTimeout")
    private @Nullable String runTimeout;

    @Override
    void perform() throws IOException, MojoExecutionException {
        if (instance == null) {
            throw new InputException("Name the day to schedule with -Dafscn.instance=FILE.");
        }
        DayInput input = new DayInput(
                UserPaths.of("afscn.instance", instance), UserPaths.optional("afscn.downtimes", downtimes));
        try (ProjectCode code = ProjectClasspath.open(project)) {
            SolveJob job = new SolveJob(
                    input,
                    Names.choose("objective", objective, List.of(Objective.values())),
                    code.algorithm(algorithm),
                    SearchLimit.of(timeLimit, evaluations),
                    seed,
                    Optional.ofNullable(grid),
                    UserPaths.of("afscn.output", output),
                    Templates.of(UserPaths.optional("afscn.templates", templates)));
            Supervisor.of(runTimeout, console()).run(algorithm + " on " + instance, () -> job.run(console()));
        }
    }
}
