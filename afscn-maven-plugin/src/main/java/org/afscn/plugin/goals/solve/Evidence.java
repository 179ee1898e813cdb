package org.afscn.plugin.goals.solve;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.afscn.internal.certificate.Certificate;
import org.afscn.internal.certificate.CertificateFile;
import org.afscn.internal.support.InputException;
import org.afscn.model.Objective;
import org.afscn.plugin.support.console.Console;

/**
 * The files that {@code validate} judges, after those that were not named have been filled in from a result folder.
 *
 * @param objective as asked for, or else as the certificate or the result says
 */
public record Evidence(
        DayInput input,
        Path schedule,
        Objective objective,
        Optional<Prices> certificate,
        Optional<StoredResult> result) {
    /**
     * What the user named. Anything may be missing.
     *
     * @param folder where {@code solve} wrote its result
     * @param wantsDowntimes false to leave out even those that the result names
     * @param wantsCertificate false to leave out even one that lies beside the schedule
     */
    public record Named(
            Path folder,
            Optional<Path> instance,
            Optional<Path> downtimes,
            boolean wantsDowntimes,
            Optional<Path> schedule,
            Optional<Path> certificate,
            boolean wantsCertificate,
            Optional<Objective> objective) {}

    /** A certificate and where it came from. */
    record Prices(Path file, Certificate certificate) {}

    public static Evidence gather(Named named, Console console) throws IOException {
        Path schedule = named.schedule().orElseGet(new ResultFolder(named.folder())::schedule);
        if (named.schedule().isEmpty() && Files.notExists(schedule)) {
            throw InputException.in(
                    schedule,
                    "there is no such file. Run afscn:solve first, or name a schedule with -Dafscn.schedule=FILE.");
        }
        // Only schedule.csv is what the files beside it speak of. A file of another name may be for any day.
        ResultFolder folder =
                new ResultFolder(requireNonNull(schedule.toAbsolutePath().getParent()));
        boolean ownsFolder = folder.schedule().equals(schedule.toAbsolutePath());
        boolean useFolder = ownsFolder || named.instance().isEmpty();
        Optional<StoredResult> result =
                useFolder && Files.exists(folder.result()) ? result(folder.result(), named, console) : Optional.empty();

        Optional<Prices> certificate = named.certificate()
                .map(Evidence::prices)
                .or(() -> Optional.of(folder.certificate())
                        .filter(file -> useFolder && named.wantsCertificate() && Files.exists(file))
                        .map(Evidence::prices)
                        .filter(found -> named.objective()
                                .map(found.certificate().objective()::equals)
                                .orElse(true)));
        Objective objective = named.objective()
                .or(() -> certificate.map(prices -> prices.certificate().objective()))
                .or(() -> result.map(StoredResult::objective))
                .orElse(Objective.CONFLICTS);
        return new Evidence(input(named, result), schedule, objective, certificate, result);
    }

    /** A result that cannot be read, perhaps another tool's, stops the check only if it is needed to find the day. */
    private static Optional<StoredResult> result(Path file, Named named, Console console) throws IOException {
        try {
            return Optional.of(StoredResult.read(file));
        } catch (InputException e) {
            if (named.instance().isEmpty()) {
                throw e;
            }
            console.warn(e.getMessage() + " It is left out.");
            return Optional.empty();
        }
    }

    private static Prices prices(Path file) {
        return new Prices(file, CertificateFile.read(file));
    }

    private static DayInput input(Named named, Optional<StoredResult> result) {
        Optional<DayInput> recorded = result.map(StoredResult::input);
        Path instance = named.instance()
                .or(() -> recorded.map(DayInput::instance))
                .orElseThrow(() -> new InputException(
                        "Name the day with -Dafscn.instance=FILE. No result.json beside the schedule does."));
        return new DayInput(
                instance,
                named.downtimes()
                        .or(() -> named.wantsDowntimes() ? recorded.flatMap(DayInput::downtimes) : Optional.empty()));
    }
}
