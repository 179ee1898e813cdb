package org.afscn.plugin.declared.fetch;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.afscn.InputException;
import org.afscn.plugin.declared.days.PublicFile;
import org.afscn.plugin.support.console.Console;

/** Fills a folder with verified files: from the archive first, and from the mirror for whatever is still missing. */
public final class Fetcher {
    private final Sources sources;
    private final Limits limits;
    private final ProxyServer.Selector proxies;
    private final boolean offline;
    private final Console console;

    public Fetcher(Sources sources, Limits limits, ProxyServer.Selector proxies, boolean offline, Console console) {
        this.sources = sources;
        this.limits = limits;
        this.proxies = proxies;
        this.offline = offline;
        this.console = console;
    }

    /**
     * Downloads those of the files that the folder lacks. It opens no connection if there are none.
     *
     * @throws IOException if some file is still missing. The others are kept.
     */
    public void fetch(List<PublicFile> wanted, Path folder) throws IOException {
        Destination destination = new Destination(folder, wanted, console);
        int needed = destination.missing().size();
        if (needed == 0) {
            console.info("All " + wanted.size() + " " + sources.data() + " files are already in " + folder + ".");
            return;
        }
        if (offline) {
            throw new InputException(
                    "Maven is offline, so the " + sources.data() + " files that " + folder + " lacks cannot be"
                            + " downloaded: " + names(destination.missing()) + ". Run again without --offline.");
        }
        List<String> problems = new ArrayList<>();
        try (Downloader downloader = new Downloader(proxies, limits.timeout(), console)) {
            if (sources.archive().isPresent()) {
                fromArchive(downloader, sources.archive().get(), destination, problems);
            }
            if (sources.mirror().isPresent() && !destination.missing().isEmpty()) {
                problems.forEach(problem -> console.warn(problem + ". Trying the mirror."));
                fromMirror(downloader, sources.mirror().get(), destination, problems);
            }
        }
        if (!destination.missing().isEmpty()) {
            throw new IOException("Could not download " + names(destination.missing()) + ".\n  "
                    + String.join("\n  ", problems) + "\nGive other addresses in " + sources.properties()
                    + ", or put the files in " + folder + " yourself.");
        }
        console.info("Saved " + needed + " verified " + sources.data() + " " + (needed == 1 ? "file" : "files") + " in "
                + folder + ".");
    }

    private void fromArchive(Downloader downloader, URI address, Destination destination, List<String> problems)
            throws IOException {
        console.info("Downloading " + address);
        Archive archive;
        try {
            archive = new Archive(downloader.get(address, limits.archiveBytes()), limits.unpackedBytes());
        } catch (IOException e) {
            problems.add(address + ": " + e.getMessage());
            return;
        }
        for (PublicFile file : destination.missing()) {
            Optional<byte[]> content = archive.find(file);
            if (content.isPresent()) {
                destination.save(file, content.get());
            }
        }
        if (!destination.missing().isEmpty()) {
            problems.add(address + ": no file in it has the checksum of " + names(destination.missing()));
        }
    }

    private void fromMirror(Downloader downloader, URI mirror, Destination destination, List<String> problems)
            throws IOException {
        console.info("Downloading from " + mirror);
        for (PublicFile file : destination.missing()) {
            URI address = mirror.resolve(file.name());
            byte[] content;
            try {
                content = downloader.get(address, file.mostBytes());
            } catch (BadAnswerException e) {
                problems.add(address + ": " + e.getMessage());
                continue;
            } catch (IOException e) {
                // The mirror is out of reach, and each further file would cost another timeout.
                problems.add(address + ": " + e.getMessage());
                return;
            }
            if (file.matches(content)) {
                destination.save(file, content);
            } else {
                problems.add(address + ": its SHA-256 is " + PublicFile.checksum(content) + ", not " + file.sha256());
            }
        }
    }

    private static String names(List<PublicFile> files) {
        return files.stream().map(PublicFile::name).collect(Collectors.joining(", "));
    }
}
