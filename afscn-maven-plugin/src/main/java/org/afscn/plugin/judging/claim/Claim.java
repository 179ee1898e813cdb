package org.afscn.plugin.judging.claim;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.afscn.model.Objective;
import org.afscn.plugin.declared.source.Source;
import org.afscn.plugin.declared.source.Yaml;
import org.afscn.plugin.declared.study.Protocol;
import org.afscn.plugin.declared.study.Study;

/**
 * A statement about results, tested on each of some days and objectives.
 *
 * @param of what it is about
 * @param than what that is compared with, if the test compares
 * @param threshold for the test {@code above}
 */
public record Claim(
        String id,
        String section,
        String statement,
        ClaimTest test,
        List<String> days,
        List<Objective> objectives,
        Series of,
        List<Series> than,
        double threshold) {
    /**
     * Some values of a study.
     *
     * @param after if positive, the runs' best values after so many evaluations, in place of the statistic's sample
     */
    public record Series(String study, String algorithm, String statistic, int after) {}

    /** Returns the names of the studies that it rests on. */
    public List<String> studies() {
        return Stream.concat(Stream.of(of), than.stream())
                .map(Series::study)
                .distinct()
                .toList();
    }

    public static List<Claim> read(Source source, Map<String, Study> studies) {
        return source.yaml().allow("version", "claims").get("claims").list().stream()
                .map(yaml -> read(yaml, studies))
                .toList();
    }

    private static Claim read(Yaml yaml, Map<String, Study> studies) {
        yaml.allow("id", "section", "statement", "test", "days", "objectives", "of", "than", "threshold");
        ClaimTest test = yaml.get("test").choice("test", List.of(ClaimTest.values()));
        Series of = series(yaml.get("of"), studies);
        Protocol whole = requireNonNull(studies.get(of.study())).whole();
        return new Claim(
                yaml.get("id").text(),
                yaml.text("section", ""),
                yaml.get("statement").text(),
                test,
                yaml.find("days")
                        .map(days -> days.choices("day of " + of.study(), whole.days()))
                        .orElse(whole.days()),
                yaml.find("objectives")
                        .map(given -> given.choices("objective", whole.objectives()))
                        .orElse(whole.objectives()),
                of,
                test == ClaimTest.ABOVE
                        ? List.of()
                        : yaml.get("than").list().stream()
                                .map(one -> series(one, studies))
                                .toList(),
                test == ClaimTest.ABOVE ? yaml.get("threshold").decimal().doubleValue() : 0);
    }

    private static Series series(Yaml yaml, Map<String, Study> studies) {
        yaml.allow("study", "algorithm", "statistic", "after");
        Study study = requireNonNull(studies.get(yaml.get("study").choice("study", studies.keySet())));
        String label = yaml.get("algorithm").choice("algorithm of " + study.name(), study.labels());
        List<String> statistics = study.statistics(label);
        return new Series(
                study.name(),
                label,
                yaml.find("statistic")
                        .map(name -> name.choice("statistic", statistics))
                        .orElse(statistics.contains("mean") ? "mean" : statistics.get(0)),
                yaml.count("after", 0, Integer.MAX_VALUE));
    }
}
