package org.afscn.plugin.publishing.site.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.study.Kind;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.publishing.site.chart.Histogram;
import org.afscn.plugin.publishing.site.render.Addresses;
import org.afscn.plugin.publishing.site.render.Digits;
import org.afscn.plugin.publishing.site.render.Link;
import org.afscn.plugin.running.trial.Measurement;
import org.afscn.plugin.running.trial.Observation;
import org.afscn.problem.Objective;
import org.jspecify.annotations.Nullable;

/** The runs of one study on one day, with a section for each objective and label. */
public record RunsPage(Link study, NamedDay day, String dayHref, String command, List<Section> sections) {
    /**
     * One observation.
     *
     * @param settings everything that decides an algorithm's result, or empty
     * @param schedule the page of our solver's schedule, or empty for any other label
     * @param histogram null if there are fewer than two values
     */
    public record Section(
            String anchor,
            String title,
            String settings,
            String note,
            String problem,
            String schedule,
            List<Statistic> statistics,
            @Nullable Histogram histogram,
            List<Seed> seeds) {}

    public record Statistic(String name, Entry entry) {}

    /** A run, without its time. */
    public record Seed(int number, String value, String seed) {}

    static RunsPage of(Context context, NamedDay day) {
        return new RunsPage(
                Labels.link(context.study),
                day,
                Addresses.day(day.name()),
                context.command(Optional.of(day.name())),
                context.result.observations().stream()
                        .filter(one -> one.day().equals(day))
                        .map(one -> section(context, one))
                        .toList());
    }

    private static Section section(Context context, Observation observation) {
        Study study = context.study;
        Subject subject = observation.subject();
        String label = subject.algorithm();
        Objective objective = subject.objective();
        List<Statistic> statistics = study.statistics(label).stream()
                .map(name -> new Statistic(
                        Labels.statistic(label, name),
                        Entry.of(study, Optional.of(observation), name, context.cell(observation, name))))
                .filter(one -> !one.entry().ours().isEmpty()
                        || !one.entry().published().isEmpty())
                .toList();
        boolean solved = objective != null
                && label.equals(Study.BEST_KNOWN)
                && observation.problem().isEmpty();
        return new Section(
                Addresses.anchor(subject),
                Labels.title(study, label) + (objective == null ? "" : ", " + objective),
                Labels.variant(study, label).map(Variant::description).orElse(""),
                (observation.note() + " " + plateauSeed(context, subject)).strip(),
                observation.problem(),
                solved ? Addresses.day(subject.day(), requireNonNull(objective)) : "",
                statistics,
                histogram(context, observation).orElse(null),
                observation.runs().stream()
                        .map(run -> new Seed(run.number(), Digits.value(run.value()), Long.toString(run.seed())))
                        .toList());
    }

    private static String plateauSeed(Context context, Subject subject) {
        return context.result.curves().stream()
                .filter(curve -> curve.day().name().equals(subject.day())
                        && curve.objective().equals(subject.objective()))
                .filter(curve -> !subject.algorithm().equals(Study.BEST_KNOWN))
                .map(curve -> "The walks start from one run of RLS, whose seed is " + curve.seed() + ".")
                .findFirst()
                .orElse("");
    }

    private static Optional<Histogram> histogram(Context context, Observation observation) {
        Subject subject = observation.subject();
        Kind kind = context.study.kindOf(subject.algorithm());
        String statistic = kind == Kind.NEIGHBOURS ? "equal-percent" : kind == Kind.ORDERINGS ? "value" : "mean";
        return observation
                .measurement(statistic)
                .map(Measurement::sample)
                .filter(sample -> sample.size() > 1)
                .map(sample -> {
                    List<Histogram.Reference> references =
                            new ArrayList<>(List.of(new Histogram.Reference("our mean", "mean", sample.mean())));
                    context.cell(observation, statistic)
                            .ifPresent(cell -> references.add(new Histogram.Reference(
                                    kind == Kind.ORDERINGS ? "published value" : "published mean",
                                    "published",
                                    cell.published().doubleValue())));
                    if (kind == Kind.NEIGHBOURS) {
                        return Histogram.of("Equal neighbours, %", "Permutations", sample, references);
                    }
                    if (kind == Kind.PLATEAUS) {
                        return Histogram.of("Steps", "Walks", sample, references);
                    }
                    context.proof(subject.day(), subject.objective())
                            .ifPresent(proof -> references.add(
                                    new Histogram.Reference(Context.floor(proof), "floor", proof.lowerBound())));
                    return Histogram.of(
                            Labels.quantity(subject.objective()),
                            sample.size() > observation.runs().size() ? "Evaluations" : "Runs",
                            sample,
                            references);
                });
    }
}
