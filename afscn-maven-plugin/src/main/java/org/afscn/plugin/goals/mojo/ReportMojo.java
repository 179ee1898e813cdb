package org.afscn.plugin.goals.mojo;

import java.io.IOException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Renders the results as a static site, in the folder "site" of the result folder. */
@Mojo(
        name = "report",
        defaultPhase = LifecyclePhase.VERIFY,
        threadSafe = true,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME)
public final class ReportMojo extends SiteMojo {
    @Override
    void perform() throws IOException, MojoExecutionException {
        if (!skipsShard()) {
            getLog().info("Site: " + renderSite(suite().findings()));
        }
    }
}
