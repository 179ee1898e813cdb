package org.afscn.plugin.goals.mojo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.afscn.plugin.judging.suite.Findings;
import org.afscn.plugin.publishing.site.Build;
import org.afscn.plugin.publishing.site.Site;
import org.afscn.plugin.publishing.site.SiteStamp;
import org.afscn.plugin.publishing.site.render.Templates;
import org.apache.maven.plugin.MojoExecutionException;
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

    /** Renders the site, unless nothing has changed since it last was, and returns its front page. */
    final Path renderSite(Findings findings) throws IOException, MojoExecutionException {
        Build build = Build.of(pluginVersion, project().getBasedir().toPath());
        Optional<Path> overrides = UserPaths.optional("afscn.templates", templates);
        Templates look = Templates.of(overrides);
        Path site = output().resolve("site");
        SiteStamp stamp = new SiteStamp(
                site,
                findings,
                build,
                Stream.concat(workspace().sources(), overrides.stream()).toList());
        if (stamp.isCurrent()) {
            return site.resolve(Site.FRONT_PAGE);
        }
        Path frontPage = new Site(findings, build, look).write(site);
        stamp.save();
        return frontPage;
    }
}
