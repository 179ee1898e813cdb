package org.afscn.plugin.running.task;

import org.afscn.internal.support.Seeds;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.plugin.declared.days.NamedDay;

/** A day to minimise one objective on, and the master seed that its runs draw their own from. */
public record Instance(NamedDay named, Objective objective, long masterSeed) {
    public Day day() {
        return named.day();
    }

    /** Returns the seed of one run. No study is named, so studies that need the same run share it. */
    long seed(String work, int number) {
        return Seeds.derive(masterSeed, named.name() + "/" + objective + "/" + work + "/" + number);
    }

    String describe(String work, int number) {
        return work + " on " + named.name() + " " + objective + ", run " + number + ", seed " + seed(work, number)
                + ", day " + day().checksum();
    }
}
