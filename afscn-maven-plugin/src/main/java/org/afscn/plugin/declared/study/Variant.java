package org.afscn.plugin.declared.study;

import java.util.StringJoiner;
import org.afscn.internal.builder.ScheduleBuilder;
import org.afscn.internal.run.Searcher;
import org.afscn.model.Day;
import org.afscn.plugin.declared.source.Spelling;

/**
 * An algorithm as a study uses it.
 *
 * @param label its name in this study's cells
 * @param title its name for readers
 * @param search the algorithm and those of its parameters that are not at their default
 * @param evaluations the budget of one run
 * @param runs the number of runs at the study's full protocol
 * @param everySample whether statistics are over all evaluations, as for HBSS, and not over the best of each run
 */
public record Variant(String label, String title, Searcher search, int evaluations, int runs, boolean everySample) {
    /** Returns everything that decides a run's result, spelled alike whatever the study and the label. */
    public String description() {
        StringJoiner words = new StringJoiner(" ").add(search.algorithm().name());
        search.settings().values().forEach((name, value) -> words.add(name + "=" + value));
        if (search.builder() != ScheduleBuilder.Kind.GREEDY) {
            words.add("builder=" + Spelling.of(search.builder()));
        }
        words.add("evaluations=" + evaluations);
        return (everySample ? words.add("samples=evaluations") : words).toString();
    }

    Variant withEverySample() {
        return new Variant(label, title, search, evaluations, runs, true);
    }

    public boolean appliesTo(Day day) {
        return search.algorithm().appliesTo(day, search.settings());
    }

    /** Returns the number of values behind a statistic at the full protocol. */
    public long sampleSize() {
        return everySample ? (long) runs * evaluations : runs;
    }
}
