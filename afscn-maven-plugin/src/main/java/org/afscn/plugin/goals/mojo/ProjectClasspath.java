package org.afscn.plugin.goals.mojo;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.afscn.plugin.running.isolation.ProjectCode;
import org.afscn.plugin.running.isolation.ProvidedDependencies;
import org.apache.maven.artifact.Artifact;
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

    /** Opens the project's code. A goal that resolves only the runtime scope gets no advice on provided dependencies. */
    static ProjectCode open(MavenProject project) throws MojoExecutionException {
        Map<String, Path> provided = new HashMap<>();
        for (Artifact artifact : project.getArtifacts()) {
            String name = artifact.getGroupId() + ":" + artifact.getArtifactId();
            // The plugin does provide the core.
            if (Artifact.SCOPE_PROVIDED.equals(artifact.getScope())
                    && artifact.getFile() != null
                    && !name.equals("org.afscn:afscn-core")) {
                provided.put(name, artifact.getFile().toPath());
            }
        }
        return new ProjectCode(elements(project), new ProvidedDependencies(provided));
    }
}
