package org.afscn.plugin.publishing.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What made a site. Only the provenance page shows it.
 *
 * @param commit the project's commit, or empty if git cannot tell
 */
public record Build(String pluginVersion, String jdk, String commit) {
    private static final long GIT_SECONDS = 10;

    /** Describes this JVM and the checkout that a folder is in. */
    public static Build of(String pluginVersion, Path folder) {
        boolean changed = git(folder, "diff", "--quiet", "HEAD").isEmpty();
        String commit = git(folder, "rev-parse", "--verify", "HEAD")
                .map(hash -> changed ? hash + ", with uncommitted changes" : hash)
                .orElse("");
        return new Build(pluginVersion, System.getProperty("java.vendor") + " " + Runtime.version(), commit);
    }

    /** Returns what git prints, which must be short, if it is installed and succeeds. */
    private static Optional<String> git(Path folder, String... arguments) {
        List<String> command = Stream.concat(Stream.of("git", "--no-optional-locks"), Stream.of(arguments))
                .toList();
        try {
            Process git = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (InputStream out = git.getInputStream()) {
                return git.waitFor(GIT_SECONDS, TimeUnit.SECONDS) && git.exitValue() == 0
                        ? Optional.of(new String(out.readAllBytes(), UTF_8).strip())
                        : Optional.empty();
            } finally {
                git.destroy();
            }
        } catch (IOException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
