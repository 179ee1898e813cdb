package org.afscn.internal.door;

import java.util.SortedMap;
import org.afscn.InputException;
import org.afscn.internal.run.Algorithms;
import org.afscn.search.Algorithm;

/** Finds algorithms by their service lines, and tells ours from others. */
public final class AlgorithmProviders {
    private AlgorithmProviders() {}

    /**
     * Returns the algorithms of all the loaders by name. A class that several provide is taken from the first.
     *
     * @throws InputException if one cannot be loaded, or two have one name
     */
    public static SortedMap<String, Algorithm> load(ClassLoader... loaders) {
        return Algorithms.load(loaders).byName();
    }

    /** Returns whether an algorithm is one of ours, which keep no state and start no threads. */
    public static boolean isBuiltIn(Algorithm algorithm) {
        return Algorithms.isBuiltIn(algorithm);
    }
}
