package org.afscn.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afscn.InputException;
import org.afscn.internal.files.TextFiles;
import org.afscn.internal.files.source.Format;
import org.afscn.internal.files.source.SatNetRules;
import org.afscn.internal.judges.proof.CertificateFile;
import org.afscn.internal.replan.Past;
import org.afscn.internal.replan.PlanJson;
import org.afscn.internal.support.Names;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Checks a stored schedule, and the certificate and {@code result.json} beside it, as the goal {@code validate} does. What
 * is not set is taken from those files. Not thread-safe.
 */
public final class ValidateJob {
    private final Path folder;
    private @Nullable Path schedule;
    private @Nullable Path certificate;
    private @Nullable Path downtimes;
    private @Nullable Objective objective;
    private @Nullable Problem problem;
    private @Nullable Input input;
    private List<Path> instances = List.of();
    private Map<String, String> options = Map.of();
    private boolean wantsCertificate = true;
    private boolean wantsDowntimes = true;

    private ValidateJob(Path folder) {
        this.folder = folder;
    }

    /** Starts a check of a result folder, which need not exist if a schedule is named. */
    public static ValidateJob of(Path folder) {
        return new ValidateJob(folder);
    }

    /** Names the schedule. If the day is named too, the files beside it count only if it is called schedule.csv. */
    public ValidateJob schedule(Path file) {
        schedule = file;
        return this;
    }

    /** Names the files or folders of the day. */
    public ValidateJob instances(List<Path> paths) {
        instances = List.copyOf(paths);
        return this;
    }

    /** Names the day with its downtimes and options, in place of the result's, and with its objective if it has one. */
    public ValidateJob input(Input day) {
        input = day;
        objective = objective == null ? day.chosenObjective().orElse(null) : objective;
        return this;
    }

    /** Gives the problem itself, in place of any files. */
    public ValidateJob problem(Problem given) {
        problem = given;
        return this;
    }

    /** Sets {@linkplain Input#options(Map) options} for reading the day, on top of those that the result has. */
    public ValidateJob options(Map<String, String> texts) {
        options = Map.copyOf(texts);
        return this;
    }

    /** Names the file of downtimes. */
    public ValidateJob downtimes(Path file) {
        downtimes = file;
        return this;
    }

    /** Leaves out the downtimes that the result names. */
    public ValidateJob withoutDowntimes() {
        wantsDowntimes = false;
        return this;
    }

    /** Names the certificate. */
    public ValidateJob certificate(Path file) {
        certificate = file;
        return this;
    }

    /** Leaves out the certificate that lies beside the schedule. */
    public ValidateJob withoutCertificate() {
        wantsCertificate = false;
        return this;
    }

    /** Sets the objective. By default it is the certificate's, else the result's, else conflicts. */
    public ValidateJob objective(Objective chosen) {
        objective = chosen;
        return this;
    }

    /**
     * Returns what the check finds, valid or not.
     *
     * @throws IllegalArgumentException if a file is missing or cannot be read; the message names the line and the cause
     */
    public Validation run() throws IOException {
        Path file = schedule != null ? schedule : folder.resolve(ResultFolder.SCHEDULE);
        if (schedule == null && Files.notExists(file)) {
            throw InputException.in(
                    file,
                    "there is no such file. Run afscn:solve first, or name a schedule with -Dafscn.schedule=FILE.");
        }
        List<String> warnings = new ArrayList<>();
        StoredResult result = result(file, warnings);
        GatheredFiles.StoredCertificate prices = prices(file);
        Objective chosen = objective(prices, result);
        Problem day = problem;
        String source = "the problem";
        if (day == null) {
            Input files = files(result).objective(chosen);
            Reading reading = files.read();
            warnings.addAll(reading.warnings());
            day = reading.problem();
            source = Stream.concat(files.paths().stream(), files.downtimes().stream())
                    .map(Path::toString)
                    .collect(Collectors.joining(" and "));
            Optional<Problem> earlier = earlierSatNet(reading, prices, result);
            if (earlier.isPresent()) {
                day = earlier.get();
                source += ", by an earlier release's rules";
                warnings.add(file + " is checked by " + SatNetRules.EARLIER + ". Solve it again to keep its rules.");
            }
        }
        if (result != null && !result.checksum().equals(StoredResult.checksumOf(day))) {
            Past past = PlanJson.past(result.file(), day.form());
            source += past.frozenUntil(day.form())
                            .map(time -> ", frozen until " + time)
                            .orElse("")
                    + (past.frozen().isEmpty()
                            ? ""
                            : ", with the earlier contacts of "
                                    + Names.count(past.frozen().size(), "request") + " as result.json gives them");
            day = past.applyTo(day);
        }
        return new GatheredFiles(day, chosen, file, prices, result)
                .judge(file + " for " + chosen + " against " + source, warnings);
    }

    /** The stored checksum tells whether the files are for a SatNet week as an earlier release read it. */
    private static Optional<Problem> earlierSatNet(
            Reading reading, GatheredFiles.@Nullable StoredCertificate prices, @Nullable StoredResult result) {
        String stored = prices != null ? prices.content().checksum() : result != null ? result.checksum() : "";
        return Optional.of(reading)
                .filter(read -> Format.SATNET.toString().equals(read.facts().get("format")))
                .map(read -> SatNetRules.asInEarlierRelease(read.problem(), read.name()))
                .filter(earlier -> earlier.checksum().equals(stored));
    }

    private boolean namesDay() {
        return problem != null || input != null || !instances.isEmpty();
    }

    /** Only schedule.csv is what the files beside it speak of. A file of another name may be for any day. */
    private @Nullable Path beside(Path file, String name) {
        Path sibling = file.toAbsolutePath().resolveSibling(name);
        boolean belongs = !namesDay() || file.endsWith(ResultFolder.SCHEDULE);
        return belongs && Files.exists(sibling) ? sibling : null;
    }

    /** A result that cannot be read, perhaps another tool's, stops the check only if it is needed to find the day. */
    private @Nullable StoredResult result(Path file, List<String> warnings) throws IOException {
        Path stored = beside(file, ResultFolder.RESULT);
        try {
            return stored == null ? null : StoredResult.read(stored);
        } catch (InputException e) {
            if (!namesDay()) {
                throw e;
            }
            warnings.add(e.getMessage() + " It is left out.");
            return null;
        }
    }

    private GatheredFiles.@Nullable StoredCertificate prices(Path file) throws IOException {
        Path stored = certificate == null && wantsCertificate ? beside(file, ResultFolder.CERTIFICATE) : certificate;
        if (stored == null) {
            return null;
        }
        CertificateFile content = CertificateFile.parse(stored.toString(), TextFiles.read(stored));
        boolean unasked = certificate == null && objective != null && !objective.equals(content.objective());
        return unasked ? null : new GatheredFiles.StoredCertificate(stored, content);
    }

    private Objective objective(GatheredFiles.@Nullable StoredCertificate prices, @Nullable StoredResult result) {
        if (objective != null) {
            return objective;
        }
        if (prices != null) {
            return prices.content().objective();
        }
        return result != null ? result.objective() : Objective.CONFLICTS;
    }

    private Input files(@Nullable StoredResult result) {
        Input files = input != null ? input : stored(result);
        return (downtimes == null ? files : files.downtimes(downtimes)).options(options);
    }

    private Input stored(@Nullable StoredResult result) {
        List<Path> paths = instances.isEmpty() && result != null ? result.instances() : instances;
        if (paths.isEmpty()) {
            throw new InputException(
                    "Name the day with -Dafscn.instance=FILE. No result.json beside the schedule does.");
        }
        Input files = Input.of(paths.toArray(Path[]::new));
        if (result == null) {
            return files;
        }
        Map<String, String> stored = new HashMap<>(result.options());
        stored.computeIfPresent(
                ResultJson.PATH_OPTION,
                (name, file) -> result.file().resolveSibling(file).toString());
        return result.downtimes()
                .filter(file -> wantsDowntimes)
                .map(files::downtimes)
                .orElse(files)
                .options(stored);
    }
}
