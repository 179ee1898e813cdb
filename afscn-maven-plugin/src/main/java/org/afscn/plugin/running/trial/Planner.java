package org.afscn.plugin.running.trial;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.afscn.internal.support.InputException;
import org.afscn.model.Objective;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.reference.Published;
import org.afscn.plugin.declared.study.Protocol;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.running.task.Instance;

/** Lists the trials of studies. Studies that meet on a day and objective get the same proof. */
public final class Planner {
    private final long seed;
    private final Map<Subject, ProofTrial> proofs = new LinkedHashMap<>();

    public Planner(long seed) {
        this.seed = seed;
    }

    /** Returns the trials of a study on one day. */
    public List<Trial> trials(Study study, Protocol protocol, NamedDay day, Published published) {
        List<Trial> trials = new ArrayList<>();
        if (study.labels().contains(Study.DAY)) {
            trials.add(new DayTrial(day, study.kind()));
        }
        for (Objective objective : protocol.objectives()) {
            Instance instance = new Instance(day, objective, seed);
            ProofTrial proof = proofs.computeIfAbsent(
                    new Subject(day.name(), objective, Study.BEST_KNOWN), key -> new ProofTrial(instance));
            trials.add(proof);
            for (Variant variant : study.variants()) {
                int runs = protocol.runs(variant, day);
                if (runs > 0 && applies(study, variant, instance, published)) {
                    trials.addAll(trials(study, instance, variant, runs, proof));
                }
            }
        }
        return trials;
    }

    /** A variant may leave out a day, but not where that would silently skip a check. */
    private static boolean applies(Study study, Variant variant, Instance instance, Published published) {
        if (variant.search()
                .algorithm()
                .appliesTo(instance.day(), variant.search().settings())) {
            return true;
        }
        Subject subject = new Subject(instance.named().name(), instance.objective(), variant.label());
        if (study.gate().containsKey(variant.label()) || !published.of(subject).isEmpty()) {
            throw new InputException("The study " + study.name() + " checks " + variant.label() + " on " + subject.day()
                    + ", but the algorithm says that its settings do not apply to that day.");
        }
        return false;
    }

    private static List<Trial> trials(Study study, Instance instance, Variant variant, int runs, ProofTrial proof) {
        return switch (study.kind()) {
            case DAYS -> List.of();
            case RUNS -> List.of(new RunsTrial(instance, variant, runs, study.timed() ? null : proof.bound));
            case ORDERINGS -> List.of(new OrderingsTrial(instance, variant, runs));
            case VALUES -> List.of(new ValuesTrial(instance, variant, runs));
            case NEIGHBOURS ->
                List.of(
                        new NeighboursTrial(instance, Study.RANDOM, variant, runs, proof),
                        new NeighboursTrial(instance, Study.OPTIMAL, variant, runs, proof));
            case PLATEAUS ->
                List.of(
                        new PlateauTrial(instance, Study.EARLY, variant, runs),
                        new PlateauTrial(instance, Study.LATE, variant, runs));
        };
    }

    /** Returns the proofs of all trials listed so far. */
    public List<ProofTrial> proofs() {
        return List.copyOf(proofs.values());
    }
}
