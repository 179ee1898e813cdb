package org.afscn.plugin.goals.mojo;

import java.io.IOException;
import org.afscn.plugin.declared.days.PublicDay;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Downloads the paper's seven public days, A1 to A7, and verifies every file's checksum. Files that are already there
 * are not downloaded again. With afscn.satnet it also gets SatNet's weeks. Needs no POM.
 */
@Mojo(name = "fetch", requiresProject = false, aggregator = true, threadSafe = true)
public final class FetchMojo extends DownloadingMojo {
    @Override
    void perform() throws IOException {
        download(PublicDay.ALL);
        if (wantsSatNet()) {
            downloadSatNet();
        }
    }
}
