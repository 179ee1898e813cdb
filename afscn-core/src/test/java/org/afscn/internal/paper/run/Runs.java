package org.afscn.internal.paper.run;

import java.util.Map;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.search.Budget;
import org.afscn.search.Settings;

/** Runs algorithms on the paper's kind of day. */
public final class Runs {
    private Runs() {}

    public static Searcher searcher(String algorithm, Map<String, String> settings) {
        return Searcher.of(Algorithms.builtIn().get(algorithm), new Settings(settings));
    }

    public static SearchSpace space(Day day, Objective objective) {
        return new SearchSpace(MinuteView.of(day), MinuteView.objective(objective));
    }

    public static Outcome of(Searcher searcher, Day day, Objective objective, long seed, long evaluations) {
        return searcher.run(space(day, objective), Seeds.generator(seed), Budget.ofEvaluations(evaluations));
    }
}
