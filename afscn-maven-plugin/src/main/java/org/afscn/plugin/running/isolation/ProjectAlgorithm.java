package org.afscn.plugin.running.isolation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.afscn.model.Day;
import org.afscn.search.Algorithm;
import org.afscn.search.Budget;
import org.afscn.search.Evaluator;
import org.afscn.search.Parameter;
import org.afscn.search.Settings;
import org.apache.commons.rng.UniformRandomProvider;

/** A user's algorithm, of which each search gets a new instance. The one that was found only answers questions. */
public final class ProjectAlgorithm implements Algorithm {
    private final Algorithm found;
    private final ClassLoader loader;
    private final List<Path> loadedAnew;
    private final String name;

    /** Wraps an algorithm. The classes in {@code loadedAnew} are loaded again for each search. */
    ProjectAlgorithm(Algorithm found, List<Path> loadedAnew) {
        this.found = found;
        this.loadedAnew = loadedAnew;
        loader = found.getClass().getClassLoader();
        name = found.name();
    }

    /** Returns the class that holds an algorithm's code, whether or not it is wrapped. */
    public static Class<?> codeOf(Algorithm algorithm) {
        return (algorithm instanceof ProjectAlgorithm wrapper ? wrapper.found : algorithm).getClass();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return ask(found::parameters);
    }

    @Override
    public boolean appliesTo(Day day, Settings settings) {
        return ask(() -> found.appliesTo(day, settings));
    }

    private <T> T ask(Supplier<T> question) {
        return ProjectCode.call(loader, question);
    }

    @Override
    public void search(Evaluator evaluator, Settings settings, UniformRandomProvider random, Budget budget) {
        WatchedRun.searching(
                budget, () -> withNewInstance(algorithm -> algorithm.search(evaluator, settings, random, budget)));
    }

    private void withNewInstance(Consumer<Algorithm> use) {
        if (loadedAnew.isEmpty()) {
            withNewInstance(loader, use);
            return;
        }
        try (RunLoader own = new RunLoader(loadedAnew, (ProjectLoader) loader)) {
            withNewInstance(own, use);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void withNewInstance(ClassLoader source, Consumer<Algorithm> use) {
        ProjectCode.call(source, () -> {
            Algorithm algorithm = create(source);
            use.accept(algorithm);
            return algorithm;
        });
    }

    private Algorithm create(ClassLoader source) {
        try {
            return source.loadClass(found.getClass().getName())
                    .asSubclass(Algorithm.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
            throw new IllegalStateException("Cannot create " + found.getClass().getName() + ": " + cause, cause);
        }
    }
}
