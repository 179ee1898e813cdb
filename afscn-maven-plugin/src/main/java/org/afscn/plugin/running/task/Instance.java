package org.afscn.plugin.running.task;

import org.afscn.internal.paper.run.SearchSpace;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Day;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.problem.Objective;
import org.jspecify.annotations.Nullable;

/** A day to minimise one objective on, and the master seed that its runs draw their own from. */
public final class Instance {
    private final NamedDay named;
    private final Objective objective;
    private final long masterSeed;
    private @Nullable SearchSpace space;
    private @Nullable SearchSpace whole;

    public Instance(NamedDay named, Objective objective, long masterSeed) {
        this.named = named;
        this.objective = objective;
        this.masterSeed = masterSeed;
    }

    public NamedDay named() {
        return named;
    }

    public Objective objective() {
        return objective;
    }

    /** Returns the day as algorithms see it. */
    public Day day() {
        return named.day();
    }

    public String checksum() {
        return named.checksum(objective);
    }

    synchronized SearchSpace space() {
        space = space == null ? new SearchSpace(named.view(), objective) : space;
        return space;
    }

    synchronized SearchSpace space(Variant.Builder builder) {
        if (builder != Variant.Builder.WHOLE) {
            return space();
        }
        whole = whole == null ? space().whole() : whole;
        return whole;
    }

    /** Returns the objective's value for what an algorithm counted. */
    public double valueOf(int count) {
        return Improvements.value(count, space().unit().perValue().doubleValue());
    }

    /** Returns the seed of one run. No study is named, so studies that need the same run share it. */
    long seed(String work, int number) {
        return Seeds.derive(masterSeed, named.name() + "/" + objective + "/" + work + "/" + number);
    }

    String describe(String work, int number) {
        return work + " on " + named.name() + " " + objective + ", run " + number + ", seed " + seed(work, number)
                + ", day " + checksum();
    }
}
