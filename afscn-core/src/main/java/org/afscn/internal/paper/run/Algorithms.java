package org.afscn.internal.paper.run;

import java.util.Collections;
import java.util.HashSet;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.afscn.InputException;
import org.afscn.internal.support.Names;
import org.afscn.search.Algorithm;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** The algorithms that class loaders provide. */
public final class Algorithms {
    private final SortedMap<String, Algorithm> byName = new TreeMap<>();

    private Algorithms() {}

    public static Algorithms builtIn() {
        return load(Algorithms.class.getClassLoader());
    }

    /** Returns whether an algorithm is one of ours, which keep no state and start no threads. */
    public static boolean isBuiltIn(Algorithm algorithm) {
        return algorithm.getClass().getName().startsWith("org.afscn.internal.");
    }

    /** Finds the algorithms of all the loaders. A class that several provide is taken from the first. */
    public static Algorithms load(ClassLoader... loaders) {
        Algorithms algorithms = new Algorithms();
        Set<String> classes = new HashSet<>();
        try {
            for (ClassLoader loader : loaders) {
                ServiceLoader.load(Algorithm.class, loader).stream()
                        .filter(provider -> classes.add(provider.type().getName()))
                        .forEach(provider -> algorithms.add(provider.get()));
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            StringBuilder message = new StringBuilder(String.valueOf(e.getMessage()));
            ExceptionUtils.stream(e).skip(1).forEach(cause -> message.append(" (" + cause + ")"));
            throw InputException.in("META-INF/services/" + Algorithm.class.getName(), message.toString());
        }
        return algorithms;
    }

    private void add(Algorithm algorithm) {
        Algorithm other = byName.put(algorithm.name(), algorithm);
        if (other != null) {
            throw new InputException("Two algorithms are called '" + algorithm.name() + "': "
                    + other.getClass().getName() + " and "
                    + algorithm.getClass().getName() + ". Rename one.");
        }
    }

    public SortedMap<String, Algorithm> byName() {
        return Collections.unmodifiableSortedMap(byName);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    /** Returns the algorithm of that name, or throws {@link InputException} with the nearest name. */
    public Algorithm get(String name) {
        Algorithm algorithm = byName.get(name);
        if (algorithm == null) {
            throw new InputException(Names.unknown("algorithm", name, names()));
        }
        return algorithm;
    }
}
