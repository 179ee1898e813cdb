package org.afscn.plugin.running.isolation;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.afscn.InputException;
import org.afscn.plugin.declared.study.AlgorithmLibrary;
import org.afscn.search.Algorithm;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** A project's classes and dependencies, as a source of algorithms. They work until it is closed. */
public final class ProjectCode implements Closeable {
    private final List<Path> classpath;
    private final ProvidedDependencies provided;
    private final ProjectLoader loader;

    /** Opens a class path, whose first element is the project's own output folder. */
    public ProjectCode(List<Path> classpath, ProvidedDependencies provided) {
        this.classpath = classpath;
        this.provided = provided;
        loader = new ProjectLoader(classpath, provided);
    }

    /** Returns the built-in algorithms, and a {@link ProjectAlgorithm} for each of the project's and the plugin's others. */
    public AlgorithmLibrary algorithms() {
        return call(
                        loader,
                        () -> AlgorithmLibrary.load(loader, ProjectCode.class.getClassLoader())
                                .wrapping(this::isolate))
                .withHint(provided.hint());
    }

    /** Looks up one algorithm. A built-in one needs none of the project's code, which so cannot get in its way. */
    public Algorithm algorithm(String name) {
        AlgorithmLibrary builtIn = AlgorithmLibrary.builtIn();
        return builtIn.names().contains(name) && AlgorithmLibrary.isBuiltIn(builtIn.get(name))
                ? builtIn.get(name)
                : algorithms().get(name);
    }

    private Algorithm isolate(Algorithm algorithm) {
        if (!loader.equals(algorithm.getClass().getClassLoader())) {
            return new ProjectAlgorithm(algorithm, List.of());
        }
        String home = algorithm
                .getClass()
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString();
        List<Path> ownCode = classpath.stream()
                .filter(element -> element.equals(classpath.get(0))
                        || ProjectLoader.urlOf(element).toString().equals(home))
                .toList();
        try {
            return new ProjectAlgorithm(algorithm, StaticState.needsLoadingAnew(ownCode) ? ownCode : List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Calls a user's code with its own loader as the context class loader, where libraries look for their parts. */
    static <T> T call(ClassLoader loader, Supplier<T> code) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return code.get();
        } catch (ExitGuard.Refused e) {
            throw new InputException("An algorithm " + e.getMessage() + Frames.where(e.getStackTrace()) + ".");
        } catch (RuntimeException | LinkageError e) {
            for (Throwable cause : ExceptionUtils.getThrowableList(e)) {
                if (cause instanceof ProvidedDependencies.LeftOut) {
                    throw new InputException(String.valueOf(cause.getMessage()));
                }
            }
            throw e;
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
