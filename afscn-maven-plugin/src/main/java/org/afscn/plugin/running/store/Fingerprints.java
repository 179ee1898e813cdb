package org.afscn.plugin.running.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Day;
import org.afscn.plugin.declared.source.Declarations;
import org.afscn.plugin.declared.source.Entries;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.rng.UniformRandomProvider;

/** Hashes the code that a result depends on: its bytes, whatever its version, and whether in a jar or a folder. */
public final class Fingerprints {
    private final List<Path> projectClasspath;
    private final Path core = locationOf(Day.class);
    private final String builtIn;
    private final Map<Class<?>, String> known = new ConcurrentHashMap<>();

    /**
     * Hashes the solver, its random generators and the tasks.
     *
     * @param task a class of the package that turns tasks into calls of the solver
     */
    public Fingerprints(Class<?> task, List<Path> projectClasspath) {
        this.projectClasspath = projectClasspath;
        String tasks = task.getPackageName().replace('.', '/') + "/";
        builtIn = hash(core, "")
                + hash(locationOf(task), tasks)
                + hash(locationOf(UniformRandomProvider.class), "")
                + hash(locationOf(Seeds.generator(0).getClass()), "");
    }

    /** A user's algorithm may call anything on the project's class path, so all of that counts for it. */
    String of(Class<?> code) {
        return known.computeIfAbsent(code, type -> {
            Path location = locationOf(type);
            Stream<Path> more = location.equals(core)
                    ? Stream.empty()
                    : Stream.concat(Stream.of(location), projectClasspath.stream());
            return DigestUtils.sha256Hex(
                    builtIn + more.distinct().map(path -> hash(path, "")).collect(Collectors.joining()));
        });
    }

    private static String hash(Path root, String prefix) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        Entries entries = Entries.of(root);
        try {
            List<String> names = entries.names().stream()
                    .filter(name -> name.startsWith(prefix) && isCode(name))
                    .toList();
            entries.read(names, (name, bytes) -> {
                digest.update((name + "\n" + bytes.length + "\n").getBytes(UTF_8));
                digest.update(bytes);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Editing a study or bumping a version changes no result. */
    private static boolean isCode(String name) {
        boolean declaration = name.startsWith(Declarations.FOLDER) && !name.endsWith(".class");
        return !declaration
                && !name.startsWith("META-INF/maven/")
                && !name.equals("META-INF/MANIFEST.MF")
                && !name.equals("META-INF/LICENSE");
    }

    private static Path locationOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("Cannot find the code of " + type, e);
        }
    }
}
