package org.afscn.plugin.declared.days;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.afscn.InputException;
import org.afscn.internal.files.day.DayCsv;
import org.afscn.internal.paper.generator.DayGenerator;
import org.afscn.internal.paper.generator.Recipe;
import org.afscn.internal.paper.generator.StandIn;
import org.afscn.internal.support.AtomicFiles;
import org.afscn.internal.support.Names;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.plugin.support.console.Console;
import org.jspecify.annotations.Nullable;

/**
 * A generated day, to be saved.
 *
 * @param name what its file is called, unless the user names one
 */
public record SyntheticDay(String name, Day day) {
    /** The mean of the paper's R days, to the nearest ten; it gives their network of 16 antennas. */
    private static final int USUAL_REQUESTS = 440;

    private static final long USUAL_SEED = 1;

    /** What the user asked for. Whatever is null takes its usual value. */
    public record Options(
            @Nullable String standIn,
            @Nullable Integer requests,
            @Nullable Long seed,
            @Nullable Integer lowRequests,
            @Nullable Integer antennas,
            @Nullable Integer coordination) {}

    /** Names the day after every option that shapes it, so that different days get different files. */
    public static SyntheticDay of(Options options) {
        if (options.standIn() != null) {
            if (!options.equals(new Options(options.standIn(), null, null, null, null, null))) {
                throw new InputException(
                        "A stand-in has a fixed recipe, so afscn.standIn cannot go with afscn.requests,"
                                + " afscn.seed, afscn.lowRequests, afscn.antennas or afscn.coordination.");
            }
            StandIn standIn = Names.choose("stand-in", options.standIn(), List.of(StandIn.values()));
            return new SyntheticDay(standIn.name(), standIn.generate());
        }
        int requests = Objects.requireNonNullElse(options.requests(), USUAL_REQUESTS);
        long seed = Objects.requireNonNullElse(options.seed(), USUAL_SEED);
        Recipe recipe = Recipe.of(requests, seed);
        recipe = options.lowRequests() == null ? recipe : recipe.withLow(options.lowRequests());
        recipe = options.antennas() == null ? recipe : recipe.withAntennas(options.antennas());
        recipe = options.coordination() == null ? recipe : recipe.withCoordination(options.coordination());
        return new SyntheticDay(
                "day-" + requests + "-seed" + seed + part("low", options.lowRequests())
                        + part("antennas", options.antennas()) + part("coordination", options.coordination()),
                DayGenerator.generate(recipe));
    }

    private static String part(String option, @Nullable Integer value) {
        return value == null ? "" : "-" + option + value;
    }

    /**
     * Writes the day as CSV.
     *
     * @param output the file, if it ends in {@code .csv}; otherwise the folder for it
     * @param overwrite whether a file with other content may be replaced
     */
    public void save(Path output, boolean overwrite, Console console) throws IOException {
        boolean isFile = Folders.hasExtension(output, ".csv") && !Files.isDirectory(output);
        if (!isFile && Files.isRegularFile(output)) {
            throw InputException.in(output, "afscn.output must be a folder, or a file whose name ends in .csv");
        }
        Path file = isFile ? output : output.resolve(name + ".csv");
        long low = day.requests().stream()
                .filter(request -> request.altitude() == Altitude.LOW)
                .count();
        byte[] csv = DayCsv.of(day).getBytes(UTF_8);
        String summary = day.size() + " requests (" + low + " low, " + (day.size() - low) + " high) on "
                + day.antennas().size() + " antennas";
        if (Files.exists(file)) {
            if (Files.size(file) == csv.length && Arrays.equals(Files.readAllBytes(file), csv)) {
                console.info(file + " already holds this synthetic day of " + summary + ".");
                return;
            }
            if (!overwrite) {
                throw InputException.in(
                        file, "it exists with other content. Choose another afscn.output, or pass -Dafscn.overwrite.");
            }
        }
        AtomicFiles.write(file, csv);
        console.info("Wrote a synthetic day of " + summary + " to " + file);
    }
}
