package org.afscn.plugin.running.isolation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Loads a project's classes, with their {@link ExitCalls} redirected. They see the JDK, afscn-core and the random
 * generator's interface, and nothing else of Maven or the plugin, so a project runs on its own libraries.
 */
class ProjectLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final ProvidedDependencies provided;

    ProjectLoader(List<Path> classpath, ProvidedDependencies provided) {
        // The parent is never asked for a class. It only lets ServiceLoader find all of the JDK's modules.
        super(classpath.stream().map(ProjectLoader::urlOf).toArray(URL[]::new), getSystemClassLoader());
        this.provided = provided;
    }

    @Override
    protected final Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            try {
                return (isShared(name) ? ProjectLoader.class.getClassLoader() : getPlatformClassLoader())
                        .loadClass(name);
            } catch (ClassNotFoundException e) {
                return findClass(name);
            }
        }
    }

    private static boolean isShared(String name) {
        return (name.startsWith("org.afscn.") && !name.startsWith("org.afscn.plugin."))
                || name.equals(ExitGuard.class.getName())
                || packageOf(name).equals(UniformRandomProvider.class.getPackageName());
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL ofJdk = getPlatformClassLoader().getResource(name);
        return ofJdk == null ? findResource(name) : ofJdk;
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return findResources(name);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        String file = fileOf(name);
        try (InputStream in = getResourceAsStream(file)) {
            if (in == null) {
                throw provided.notFound(name);
            }
            Optional<byte[]> redirected = ExitCalls.redirect(in.readAllBytes());
            return redirected.isEmpty()
                    ? super.findClass(name)
                    : define(name, redirected.get(), requireNonNull(findResource(file)));
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    /** Gives a changed class the origin, signers and package that it would have had, as its neighbours must share them. */
    private Class<?> define(String name, byte[] code, URL file) throws IOException {
        if (!(file.openConnection() instanceof JarURLConnection entry)) {
            URL folder = Stream.of(getURLs())
                    .filter(url -> file.toString().startsWith(url.toString()))
                    .findFirst()
                    .orElse(file);
            return defineClass(name, code, 0, code.length, new CodeSource(folder, (CodeSigner[]) null));
        }
        entry.setUseCaches(false);
        try (JarFile jar = entry.getJarFile()) {
            Manifest manifest = jar.getManifest();
            synchronized (this) {
                if (manifest != null && getDefinedPackage(packageOf(name)) == null) {
                    definePackage(packageOf(name), manifest, entry.getJarFileURL());
                }
            }
            // An entry's signers are known only once it has been read.
            entry.getInputStream().readAllBytes();
            CodeSource source =
                    new CodeSource(entry.getJarFileURL(), entry.getJarEntry().getCodeSigners());
            return defineClass(name, code, 0, code.length, source);
        }
    }

    static String fileOf(String className) {
        return className.replace('.', '/') + ".class";
    }

    private static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    static URL urlOf(Path element) {
        try {
            return element.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}
