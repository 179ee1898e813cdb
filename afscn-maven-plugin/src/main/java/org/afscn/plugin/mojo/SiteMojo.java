package org.afscn.plugin.mojo;

import java.io.IOException;
import java.nio.file.Path;
import org.afscn.plugin.site.Build;
import org.afscn.plugin.site.Site;
import org.afscn.plugin.site.render.Templates;
import org.afscn.plugin.suite.Findings;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What the goals that may render the site share. */
abstract class SiteMojo extends SuiteMojo {
    /**
     * A folder whose files replace the built-in templates, or the style sheet, of the same name. A relative path starts
     * from the folder in which Maven was started.
     */
    @Parameter(property = "afscn.templates")
    private @Nullable String templates;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    private String pluginVersion;

    /** Renders the site and returns its front page. */
    final Path renderSite(Findings findings) throws IOException {
        Build build = Build.of(pluginVersion, project().getBasedir().toPath());
        return new Site(findings, build, Templates.of(UserPaths.optional("afscn.templates", templates)))
                .write(output().resolve("site"));
    }
}
