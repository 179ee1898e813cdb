package org.afscn.plugin.goals.mojo;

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

    /** Returns the project's output folder and its dependencies, or nothing if there is no POM. */
    static List<Path> elements(MavenProject project) throws MojoExecutionException {
        try {
            return project.getFile() == null
                    ? List.of()
                    : project.getRuntimeClasspathElements().stream()
                            .map(Path::of)
                            .toList();
        } catch (DependencyResolutionRequiredException e) {
            throw new MojoExecutionException("Cannot assemble the project's classpath", e);
        }
    }

    /** Returns a loader that asks the plugin first, so that both sides mean the same {@code Algorithm}. */
    static URLClassLoader open(MavenProject project) throws MojoExecutionException, MalformedURLException {
        List<URL> urls = new ArrayList<>();
        for (Path element : elements(project)) {
            urls.add(element.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ProjectClasspath.class.getClassLoader());
    }
}
