package org.afscn.plugin.judging.suite;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a suite's files are.
 *
 * @param declarations the project's own folder of studies, published values and the like
 * @param classes the project's output folder
 * @param projectClasspath that folder and the project's dependencies
 * @param pluginClasspath the plugin's jars, among which may be one of studies
 */
public record Workspace(
        Path declarations, Path classes, List<Path> projectClasspath, List<Path> pluginClasspath, Path store) {
    /** Returns every jar and folder of code or declarations. */
    public Stream<Path> sources() {
        return Stream.of(List.of(declarations), projectClasspath, pluginClasspath)
                .flatMap(List::stream);
    }
}
