package org.afscn.plugin.publishing.site.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.days.Origin;
import org.afscn.plugin.declared.study.Kind;
import org.afscn.plugin.declared.study.Profile;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.judging.check.Cell;
import org.afscn.plugin.judging.suite.Findings;
import org.afscn.plugin.judging.suite.StudyResult;
import org.afscn.plugin.publishing.site.render.Addresses;
import org.afscn.plugin.publishing.site.render.Link;
import org.afscn.plugin.running.trial.Best;
import org.afscn.plugin.running.trial.Observation;
import org.afscn.plugin.running.trial.Run;
import org.afscn.plugin.support.stats.Sample;
import org.afscn.problem.Objective;
import org.jspecify.annotations.Nullable;

/** A study's results, with the proofs and the selection that its pages also need. */
final class Context {
    final Findings findings;
    final StudyResult result;
    final Study study;

    private final Map<Subject, Observation> observations = new HashMap<>();
    private final Map<Subject, Map<String, Cell>> cells = new HashMap<>();

    /** A day and an objective that the study ran. */
    record Case(NamedDay day, Objective objective) {}

    /** An algorithm that has results. */
    record Entrant(Variant variant, String title, String style, Observation observation) {
        Sample values() {
            return Run.values(observation.runs());
        }
    }

    Context(Findings findings, StudyResult result) {
        this.findings = findings;
        this.result = result;
        study = result.study();
        result.observations().forEach(one -> observations.put(one.subject(), one));
        result.cells()
                .forEach(cell -> cells.computeIfAbsent(cell.subject(), key -> new HashMap<>())
                        .put(cell.statistic(), cell));
    }

    Optional<Observation> observation(Subject subject) {
        return Optional.ofNullable(observations.get(subject));
    }

    Optional<Cell> cell(Subject subject, String statistic) {
        return Optional.ofNullable(cells.getOrDefault(subject, Map.of()).get(statistic));
    }

    /** Returns the published value that an observation was held to. A stand-in has none. */
    Optional<Cell> cell(Observation observation, String statistic) {
        return cell(observation.subject(), statistic)
                .filter(cell -> observation.day().origin() != Origin.STAND_IN);
    }

    Optional<Best> proof(String day, @Nullable Objective objective) {
        return objective == null ? Optional.empty() : findings.best(day, objective);
    }

    Optional<Best> proof(Case one) {
        return proof(one.day().name(), one.objective());
    }

    List<NamedDay> days() {
        return result.observations().stream().map(Observation::day).distinct().toList();
    }

    List<Case> cases() {
        return result.observations().stream()
                .flatMap(one ->
                        Stream.ofNullable(one.subject().objective()).map(objective -> new Case(one.day(), objective)))
                .distinct()
                .toList();
    }

    List<Entrant> entrants(Case one) {
        return study.variants().stream()
                .flatMap(variant ->
                        observation(new Subject(one.day().name(), one.objective(), variant.label())).stream()
                                .filter(observation -> !observation.runs().isEmpty())
                                .map(observation -> new Entrant(
                                        variant,
                                        Labels.title(study, variant.label()),
                                        Labels.style(study, variant),
                                        observation)))
                .toList();
    }

    /** Returns how far an algorithm's mean, or its only value, is above the proven bound. */
    Optional<Double> distance(Observation observation) {
        Subject subject = observation.subject();
        if (study.kind() != Kind.RUNS || study.variant(subject.algorithm()).isEmpty()) {
            return Optional.empty();
        }
        return proof(subject.day(), subject.objective())
                .flatMap(proof -> observation
                        .measurement("mean")
                        .or(() -> observation.measurement("min"))
                        .map(ours -> ours.value() - proof.lowerBound()));
    }

    /** Returns what a lower bound may be called. */
    static String floor(Best proof) {
        return proof.optimal() ? "optimum" : "bound";
    }

    Link runs(Entrant entrant) {
        return new Link(
                entrant.title(),
                Addresses.runs(study.name(), entrant.observation().subject()));
    }

    /** Returns the command that repeats this build's runs of the study, on one day or on all. */
    String command(Optional<String> day) {
        Profile profile = study.protocols().containsKey(findings.selection().profile())
                ? findings.selection().profile()
                : Profile.FULL;
        return "mvn verify -Dafscn.profile=" + profile + " -Dafscn.studies=" + quoted(study.name())
                + day.map(name -> " -Dafscn.days=" + quoted(name)).orElse("") + " -Dafscn.seed="
                + findings.selection().seed();
    }

    private static String quoted(String word) {
        return word.matches("[\\w.-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
