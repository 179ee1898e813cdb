package org.afscn.plugin.declared.days;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afscn.internal.files.day.DayReader;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.problem.Problem;

/** The files of the public days in some folders, recognised by checksum and not by name. */
final class AfitFinder {
    /** Where the files end up if someone unpacks the published archive in a data folder. */
    private static final String UNPACKED = "AFIT/BenchMarks";

    private final List<PublicDay> days;
    private final Map<PublicFile, Path> found = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    AfitFinder(List<Path> folders, List<PublicDay> days) {
        this.days = days;
        for (Path folder : folders) {
            Folders.filesIn(folder, ".dat").forEach(this::examine);
            Folders.filesIn(folder.resolve(UNPACKED), ".dat").forEach(this::examine);
        }
        for (PublicDay day : missing()) {
            if (found.containsKey(day.low()) || found.containsKey(day.high())) {
                PublicFile absent = found.containsKey(day.low()) ? day.high() : day.low();
                warnings.add("Only half of the day " + day.name() + " was found: it also needs " + absent.name() + ".");
            }
        }
    }

    private void examine(Path path) {
        byte[] content;
        try {
            content = PublicFile.read(path, PublicFile.MOST_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String checksum = PublicFile.checksum(content);
        for (PublicFile file : PublicDay.files(days)) {
            if (file.sha256().equals(checksum)) {
                found.putIfAbsent(file, path);
            } else if (file.name().equalsIgnoreCase(Folders.nameOf(path))) {
                warnings.add(path + " has the wrong checksum, so it is not used as the paper's " + file.name()
                        + ". Its SHA-256 is " + checksum + ", not " + file.sha256() + ".");
            }
        }
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    List<PublicDay> missing() {
        return days.stream().filter(day -> !has(day)).toList();
    }

    Optional<NamedDay> read(String name) {
        return days.stream()
                .filter(day -> day.name().equals(name) && has(day))
                .findFirst()
                .map(this::parse);
    }

    private boolean has(PublicDay day) {
        return found.containsKey(day.low()) && found.containsKey(day.high());
    }

    private NamedDay parse(PublicDay day) {
        PublicFile low = day.low();
        PublicFile high = day.high();
        Problem parsed;
        try {
            parsed = DayReader.readAfit(requireNonNull(found.get(low)), requireNonNull(found.get(high)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String source = "AFIT files " + low.name() + " and " + high.name() + ", verified by checksum";
        return NamedDay.of(day.name(), Origin.REAL, day.name(), MinuteView.of(parsed), source);
    }
}
