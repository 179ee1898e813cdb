package org.afscn.plugin.publishing.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.afscn.model.Objective;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.judging.claim.Claim;
import org.afscn.plugin.judging.claim.ClaimResult;
import org.afscn.plugin.judging.claim.Side;
import org.afscn.plugin.judging.suite.Findings;
import org.afscn.plugin.judging.suite.StudyResult;
import org.afscn.plugin.publishing.site.render.Addresses;
import org.afscn.plugin.publishing.site.render.Digits;
import org.afscn.plugin.publishing.site.render.Link;
import org.afscn.plugin.publishing.site.study.Labels;

/**
 * A claim with its evidence, as readers see it.
 *
 * @param subject what the claim is about
 */
public record ClaimView(
        String anchor,
        ClaimResult result,
        String subject,
        long inFavour,
        long against,
        List<Case> cases,
        List<Link> studies) {

    /** One day and objective. Both values lead to their runs, unless the other is a threshold. */
    public record Case(NamedDay day, Objective objective, Link value, String other, Link otherValue, Side side) {}

    static ClaimView of(ClaimResult result, int number, Findings findings) {
        Claim claim = result.claim();
        Map<String, StudyResult> studies = findings.studies().stream()
                .collect(Collectors.toMap(one -> one.study().name(), one -> one));
        Function<Claim.Series, String> title = series ->
                Labels.title(requireNonNull(studies.get(series.study())).study(), series.algorithm()) + ", "
                        + (series.after() > 0
                                ? "after " + Digits.count(series.after(), "evaluation")
                                : series.statistic().replace('-', ' '));
        List<Case> cases = new ArrayList<>();
        for (ClaimResult.Evidence one : result.evidence()) {
            Optional<Claim.Series> other = other(result, one, result.evidence().subList(0, cases.size()), studies);
            Function<Claim.Series, String> href = series ->
                    Addresses.runs(series.study(), new Subject(one.day().name(), one.objective(), series.algorithm()));
            cases.add(new Case(
                    one.day(),
                    one.objective(),
                    new Link(Digits.significant(one.value()), href.apply(claim.of())),
                    other.map(title).orElse("Threshold"),
                    new Link(
                            Digits.significant(one.otherValue()),
                            other.map(href).orElse("")),
                    one.side()));
        }
        return new ClaimView(
                "claim-" + number,
                result,
                title.apply(claim.of()),
                result.count(Side.FOR),
                result.count(Side.AGAINST),
                cases,
                claim.studies().stream()
                        .map(name ->
                                Labels.link(requireNonNull(studies.get(name)).study()))
                        .toList());
    }

    /** Evidence names only a label, which several studies may have. Its cases follow the order of those that ran. */
    private static Optional<Claim.Series> other(
            ClaimResult result,
            ClaimResult.Evidence one,
            List<ClaimResult.Evidence> earlier,
            Map<String, StudyResult> studies) {
        Subject subject = new Subject(one.day().name(), one.objective(), one.other());
        return result.claim().than().stream()
                .filter(series -> series.algorithm().equals(one.other()))
                .filter(series -> requireNonNull(studies.get(series.study()))
                        .observation(subject)
                        .filter(found -> found.problem().isEmpty())
                        .isPresent())
                .skip(earlier.stream()
                        .filter(before ->
                                subject.equals(new Subject(before.day().name(), before.objective(), before.other())))
                        .count())
                .findFirst();
    }
}
