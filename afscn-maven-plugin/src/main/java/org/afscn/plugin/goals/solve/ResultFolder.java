package org.afscn.plugin.goals.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.afscn.internal.certificate.CertificateFile;
import org.afscn.internal.format.ScheduleFiles;
import org.afscn.internal.support.AtomicFiles;
import org.afscn.internal.support.InputException;
import org.afscn.plugin.publishing.site.render.Templates;

/** The files that {@code solve} writes. */
record ResultFolder(Path path) {
    Path schedule() {
        return path.resolve("schedule.csv");
    }

    Path certificate() {
        return path.resolve("certificate.txt");
    }

    Path page() {
        return path.resolve("index.html");
    }

    Path styleSheet() {
        return path.resolve(Templates.STYLE_SHEET);
    }

    Path result() {
        return path.resolve("result.json");
    }

    /** Fails now, rather than after the search, if the result cannot be written without harm. */
    void prepare(List<Path> inputs) throws IOException {
        for (Path output : List.of(schedule(), certificate(), page(), styleSheet(), result())) {
            if (Files.isDirectory(output)) {
                throw InputException.in(
                        output, "a folder is in the way of the result. Set afscn.output to another folder.");
            }
            for (Path input : inputs) {
                if (Files.exists(output) && Files.isSameFile(input, output)) {
                    throw InputException.in(
                            input, "the result would overwrite this input. Set afscn.output to another folder.");
                }
            }
        }
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw InputException.in(path, "afscn.output must be a folder, but this is a file.");
        }
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
        }
        if (!Files.isWritable(path)) {
            throw InputException.in(path, "this folder cannot be written to. Set afscn.output to another folder.");
        }
    }

    /** Replaces the result. Wherever this is cut off, no file that is left speaks of another schedule. */
    void write(SolvedDay solved, DayInput input, Templates templates) throws IOException {
        String schedule = ScheduleFiles.toCsv(solved.exact());
        String certificate = CertificateFile.format(solved.certificate());
        String result = ResultJson.format(solved, input, path);
        for (Path stale : List.of(result(), page(), certificate())) {
            Files.deleteIfExists(stale);
        }
        AtomicFiles.write(schedule(), schedule);
        AtomicFiles.write(certificate(), certificate);
        AtomicFiles.write(result(), result);
        // Last, so that a broken template costs no result.
        AtomicFiles.write(styleSheet(), templates.styleSheet());
        AtomicFiles.write(page(), SolvedPage.html(solved, this, templates));
    }
}
