package org.afscn.plugin.judging.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.study.Profile;

/** What a user must know about a build's days and profile. It is said before the runs, and again in the summary. */
public final class Notices {
    private Notices() {}

    /**
     * Returns the lines, if there is anything to say.
     *
     * @param used the days that the build runs on
     * @param missing the public days that are absent
     */
    public static List<String> of(Selection selection, Stream<NamedDay> used, List<String> missing) {
        List<String> lines = new ArrayList<>();
        List<String> slots = used.map(NamedDay::slot).toList();
        List<String> replaced = missing.stream().filter(slots::contains).toList();
        if (!replaced.isEmpty()) {
            lines.add("The real days " + String.join(", ", replaced)
                    + " are absent. Stand-ins run in their place, and reproduce nothing.");
            lines.add("To get them, run: mvn verify -Dafscn.download (or name their folder with -Dafscn.data).");
        }
        if (selection.profile() == Profile.PREVIEW) {
            lines.add("The preview profile runs only the gate and a few runs for the site."
                    + " For every study, add -Dafscn.profile=standard.");
        }
        return lines;
    }
}
