package org.afscn.plugin.running.trial;

import java.util.List;
import org.afscn.model.Altitude;
import org.afscn.plugin.declared.band.Rule;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.study.Kind;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.store.Task;

/** Counts that need no run: the requests of a day, or the neighbours of its permutations. */
final class DayTrial extends Trial {
    private final Kind kind;

    DayTrial(NamedDay day, Kind kind) {
        super(day, new Subject(day.name(), null, Study.DAY));
        this.kind = kind;
    }

    @Override
    public List<Task<?>> tasks() {
        return List.of();
    }

    @Override
    Observation measure(Results results) {
        int size = day.day().size();
        double high = (double) day.day().requests().stream()
                .filter(request -> request.altitude() == Altitude.HIGH)
                .count();
        List<Measurement> counts = kind == Kind.NEIGHBOURS
                ? List.of(Measurement.single("neighbours", (size - 1.0) * (size - 1.0), Rule.EXACT))
                : List.of(
                        Measurement.single("requests", size, Rule.EXACT),
                        Measurement.single("high", high, Rule.EXACT),
                        Measurement.single("low", size - high, Rule.EXACT));
        return observed(List.of(), counts, "");
    }
}
