package org.afscn.plugin.goals.mojo;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.afscn.plugin.declared.days.DayLibrary;
import org.afscn.plugin.declared.days.PublicDay;
import org.afscn.plugin.declared.days.SatNetWeeks;
import org.apache.maven.plugins.annotations.Parameter;

/** What the goals that read days by name share: where to look for them. */
abstract class DataMojo extends DownloadingMojo {
    /**
     * The folders to search for days, in this order and before the cache, when afscn.data is not given. They need not
     * exist. A relative path starts from the project's folder.
     *
     * <pre>
     * &lt;dataFolders&gt;
     *   &lt;dataFolder&gt;data&lt;/dataFolder&gt;
     * &lt;/dataFolders&gt;
     * </pre>
     */
    @Parameter
    private List<File> dataFolders = List.of();

    /** Downloads the public days that are missing, before anything else. A download that fails stops the build. */
    @Parameter(property = "afscn.download", defaultValue = "false")
    private boolean download;

    /** Finds the days, after downloading the missing ones if asked to. Each call searches and warns afresh. */
    final DayLibrary days() throws IOException {
        List<Path> folders = searchedFolders();
        if (download) {
            downloadMissing(PublicDay.missingFrom(folders));
        }
        if (wantsSatNet() && !SatNetWeeks.areIn(folders)) {
            if (isOffline()) {
                console().warn("afscn.satnet is ignored, because Maven is offline.");
            } else {
                downloadSatNet();
            }
        }
        dataFolder()
                .filter(folder -> !Files.isDirectory(folder))
                .ifPresent(folder -> console()
                        .warn("afscn.data is " + folder + ", which "
                                + (Files.exists(folder) ? "is not a folder" : "does not exist")
                                + ", so it holds no days."));
        return new DayLibrary(folders, console());
    }

    final List<Path> searchedFolders() {
        return dataFolder()
                .map(List::of)
                .orElseGet(() -> Stream.concat(dataFolders.stream().map(File::toPath), Stream.of(downloadFolder()))
                        .toList());
    }

    private void downloadMissing(List<PublicDay> missing) throws IOException {
        if (missing.isEmpty()) {
            return;
        }
        if (isOffline()) {
            console().warn("afscn.download is ignored, because Maven is offline.");
        } else {
            download(missing);
        }
    }
}
