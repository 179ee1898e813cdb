package org.afscn.plugin.mojo;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;

/** The user's own classes and dependencies, where their algorithms are found. */
final class ProjectClasspath {
    private ProjectClasspath() {}

    /** Returns a loader that asks the plugin first, so that both sides mean the same {@code Algorithm}. */
    static URLClassLoader open(MavenProject project) throws MojoExecutionException {
        try {
            List<URL> urls = new ArrayList<>();
            if (project.getFile() != null) {
                for (String element : project.getRuntimeClasspathElements()) {
                    urls.add(Path.of(element).toUri().toURL());
                }
            }
            return new URLClassLoader(urls.toArray(URL[]::new), ProjectClasspath.class.getClassLoader());
        } catch (DependencyResolutionRequiredException | MalformedURLException e) {
            throw new MojoExecutionException("Cannot assemble the project's classpath", e);
        }
    }
}
