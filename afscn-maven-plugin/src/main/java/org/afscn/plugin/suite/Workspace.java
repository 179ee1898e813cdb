package org.afscn.plugin.suite;

import java.nio.file.Path;
import java.util.List;

/**
 * Where a suite's files are.
 *
 * @param declarations the project's own folder of studies, published values and the like
 * @param classes the project's output folder
 * @param projectClasspath that folder and the project's dependencies
 * @param pluginClasspath the plugin's jars, among which may be one of studies
 */
public record Workspace(
        Path declarations, Path classes, List<Path> projectClasspath, List<Path> pluginClasspath, Path store) {}
