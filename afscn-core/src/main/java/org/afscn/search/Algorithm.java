package org.afscn.search;

import java.util.List;
import org.afscn.model.Day;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A search for good schedules. To add one, implement this interface in a public class with a public constructor
 * without arguments, and name the class in {@code META-INF/services/org.afscn.search.Algorithm}.
 *
 * <p>An algorithm reports nothing: the evaluator counts its evaluations and keeps its best schedule. The plugin makes a
 * new instance for each run, so fields may hold a run's state. Draw only from the generator that the run is given.
 */
public interface Algorithm {
    /** Returns the name that studies and {@code afscn.algorithm} use, such as {@code rls}. */
    String name();

    /** Returns the parameters that a study may set. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** Returns whether these settings make sense on this day. Studies leave out the days where they do not. */
    default boolean appliesTo(Day day, Settings settings) {
        return true;
    }

    /**
     * Searches until the budget ends, or until there is nothing left to try. The day has at least two requests.
     *
     * @param evaluator turns permutations into objective values
     * @param settings the values of {@link #parameters()}
     * @param random the run's only source of chance
     * @param budget when to stop; an evaluation beyond it ends the run
     */
    void search(Evaluator evaluator, Settings settings, UniformRandomProvider random, Budget budget);
}
