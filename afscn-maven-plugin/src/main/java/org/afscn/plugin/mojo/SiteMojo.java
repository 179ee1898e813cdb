package org.afscn.plugin.mojo;

import java.io.IOException;
import java.nio.file.Path;
import org.afscn.plugin.suite.Findings;

/** What the goals that may render the site share. */
abstract class SiteMojo extends SuiteMojo {
    /** Renders the site and returns its front page. */
    final Path renderSite(Findings findings) throws IOException {
        return output().resolve("site").resolve("index.html");
    }
}
