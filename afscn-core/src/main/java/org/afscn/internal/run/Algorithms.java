package org.afscn.internal.run;

import java.util.Collections;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.afscn.internal.support.InputException;
import org.afscn.internal.support.Names;
import org.afscn.search.Algorithm;

/** The algorithms that a class loader provides. */
public final class Algorithms {
    private final SortedMap<String, Algorithm> byName = new TreeMap<>();

    private Algorithms() {}

    public static Algorithms builtIn() {
        return load(Algorithms.class.getClassLoader());
    }

    public static Algorithms load(ClassLoader loader) {
        Algorithms algorithms = new Algorithms();
        try {
            ServiceLoader.load(Algorithm.class, loader).forEach(algorithms::add);
        } catch (ServiceConfigurationError | LinkageError e) {
            throw InputException.in(
                    "META-INF/services/" + Algorithm.class.getName(),
                    e.getMessage() + (e.getCause() == null ? "" : " (" + e.getCause() + ")"));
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
