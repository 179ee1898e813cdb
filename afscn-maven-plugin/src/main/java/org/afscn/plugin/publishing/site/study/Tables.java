package org.afscn.plugin.publishing.site.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.days.Origin;
import org.afscn.plugin.declared.study.Kind;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.judging.check.Verdict;
import org.afscn.plugin.publishing.site.render.Addresses;
import org.afscn.plugin.publishing.site.render.Digits;
import org.afscn.plugin.publishing.site.render.Link;
import org.afscn.plugin.running.trial.Best;
import org.afscn.plugin.running.trial.Observation;
import org.afscn.problem.Objective;
import org.jspecify.annotations.Nullable;

/** Lays out a study's tables: one if it is narrow enough, and otherwise one for each objective. */
record Tables(Context context) {
    private static final int MOST_COLUMNS = 12;

    private record Columns(@Nullable Objective objective, String label, List<String> statistics) {}

    List<Table> layOut() {
        List<Columns> all = columns();
        List<Objective> objectives = all.stream()
                .flatMap(one -> Stream.ofNullable(one.objective()))
                .distinct()
                .toList();
        if (all.isEmpty()) {
            return List.of();
        }
        if (objectives.size() < 2 || width(all) <= MOST_COLUMNS) {
            return List.of(table(
                    objectives.size() == 1 ? Labels.objective(objectives.get(0)) : "", all, objectives.size() > 1));
        }
        return objectives.stream()
                .map(objective -> table(
                        Labels.objective(objective),
                        all.stream()
                                .filter(one -> one.objective() == null || objective.equals(one.objective()))
                                .toList(),
                        false))
                .toList();
    }

    /** Returns the columns that have something in them. */
    private List<Columns> columns() {
        List<Columns> columns = new ArrayList<>();
        if (context.study.labels().contains(Study.DAY)) {
            columns.add(columns(null, Study.DAY));
        }
        for (Objective objective : context.study.whole().objectives()) {
            context.study.labels().forEach(label -> columns.add(columns(objective, label)));
        }
        return columns.stream().filter(one -> !one.statistics().isEmpty()).toList();
    }

    private Columns columns(@Nullable Objective objective, String label) {
        Predicate<Subject> matches = subject -> Objects.equals(subject.objective(), objective)
                && subject.algorithm().equals(label);
        List<Observation> observations = context.result.observations().stream()
                .filter(one -> matches.test(one.subject()))
                .toList();
        Set<String> used = new HashSet<>();
        observations.forEach(one -> one.measurements().forEach(measured -> used.add(measured.statistic())));
        if (context.study.kind() != Kind.DAYS) {
            // It stands under the value, where it is not the same.
            used.remove("bound");
        }
        context.result.cells().stream()
                .filter(cell -> matches.test(cell.subject()))
                .forEach(cell -> used.add(cell.statistic()));
        List<String> statistics = context.study.statistics(label);
        return new Columns(
                objective,
                label,
                used.isEmpty() && !observations.isEmpty()
                        ? statistics.subList(0, 1)
                        : statistics.stream().filter(used::contains).toList());
    }

    private static int width(List<Columns> columns) {
        return columns.stream().mapToInt(one -> one.statistics().size()).sum();
    }

    private Table table(String title, List<Columns> columns, boolean namesObjectives) {
        Map<String, Integer> spans = new LinkedHashMap<>();
        columns.forEach(one ->
                spans.merge(Labels.objective(one.objective()), one.statistics().size(), Integer::sum));
        return new Table(
                title,
                spans.entrySet().stream()
                        .filter(span -> namesObjectives)
                        .map(span -> new Table.Span(span.getKey(), span.getValue()))
                        .toList(),
                columns.stream()
                        .map(one -> new Table.Group(
                                Labels.title(context.study, one.label()),
                                one.statistics().stream()
                                        .map(name -> Labels.statistic(one.label(), name))
                                        .toList()))
                        .toList(),
                Stream.of(Table.Days.values())
                        .map(days -> new Table.Block(
                                days,
                                names(days).map(day -> row(days, day, columns)).toList()))
                        .filter(block -> !block.rows().isEmpty())
                        .toList());
    }

    private Stream<String> names(Table.Days days) {
        List<String> order = context.study.whole().days();
        Stream<String> measured = context.days().stream()
                .filter(day -> days == (day.origin() == Origin.STAND_IN ? Table.Days.STAND_INS : Table.Days.JUDGED))
                .map(NamedDay::name);
        Stream<String> published = context.result.cells().stream()
                .filter(cell -> days == (cell.verdict() == Verdict.NO_DATA ? Table.Days.ABSENT : Table.Days.JUDGED))
                .map(cell -> cell.subject().day());
        Stream<String> names = Stream.concat(measured, published).distinct();
        return days == Table.Days.STAND_INS ? names : names.sorted(Comparator.comparingInt(order::indexOf));
    }

    private Table.Row row(Table.Days days, String day, List<Columns> columns) {
        List<Table.Part> parts =
                columns.stream().map(one -> part(days, day, one)).toList();
        boolean measured = days != Table.Days.ABSENT
                && context.days().stream().anyMatch(one -> one.name().equals(day));
        boolean published = parts.stream()
                .flatMap(part -> part.entries().stream())
                .anyMatch(entry -> !entry.published().isEmpty());
        return new Table.Row(
                new Link(day, measured ? Addresses.day(day) : ""),
                Table.anchor(day, days == Table.Days.ABSENT),
                measured && published,
                parts);
    }

    private Table.Part part(Table.Days days, String day, Columns columns) {
        Subject subject = new Subject(day, columns.objective(), columns.label());
        Optional<Observation> observation = context.observation(subject).filter(one -> days != Table.Days.ABSENT);
        // Which permutations were used changes what the numbers mean. Other notes are left to the page of runs.
        String note = observation
                .filter(one -> context.study.kind() == Kind.NEIGHBOURS)
                .map(Observation::note)
                .orElse("");
        return new Table.Part(
                columns.statistics().stream()
                        .map(statistic -> Entry.of(
                                context.study,
                                observation,
                                statistic,
                                context.cell(subject, statistic).filter(cell -> days != Table.Days.STAND_INS)))
                        .map(entry -> entry.noting(note))
                        .toList(),
                observation
                        .filter(one -> one.problem().isEmpty())
                        .map(this::remarks)
                        .orElse(List.of()));
    }

    private List<String> remarks(Observation observation) {
        Subject subject = observation.subject();
        Optional<Best> proof = context.proof(subject.day(), subject.objective());
        if (subject.algorithm().equals(Study.BEST_KNOWN)) {
            return proof.map(one -> one.optimal() ? "optimal" : "bound " + Digits.bound(one.lowerBound())).stream()
                    .toList();
        }
        if (subject.objective() == null) {
            return List.of();
        }
        Optional<String> distance = proof.flatMap(
                one -> context.distance(observation).map(above -> Context.floor(one) + " +" + Digits.of(above)));
        Optional<String> scaled = observation
                .measurement("solutions")
                .filter(solutions -> solutions.fullSize() != observation.runs().size())
                .map(solutions -> "solutions scaled to " + Digits.grouped(solutions.fullSize()));
        return Stream.of(Optional.of(Labels.size(context.study, observation)), distance, scaled)
                .flatMap(Optional::stream)
                .toList();
    }
}
