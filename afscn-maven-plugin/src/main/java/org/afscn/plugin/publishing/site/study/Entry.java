package org.afscn.plugin.publishing.site.study;

import java.util.List;
import java.util.Optional;
import org.afscn.plugin.declared.band.Band;
import org.afscn.plugin.declared.study.Study;
import org.afscn.plugin.judging.check.Cell;
import org.afscn.plugin.judging.check.Numbers;
import org.afscn.plugin.judging.check.Verdict;
import org.afscn.plugin.publishing.site.render.Addresses;
import org.afscn.plugin.publishing.site.render.Digits;
import org.afscn.plugin.running.trial.Measurement;
import org.afscn.plugin.running.trial.Observation;
import org.afscn.problem.Objective;

/**
 * One statistic as readers see it. Each part is empty if there is none.
 *
 * @param verdict as in verdicts.csv
 * @param reason why it deviates, failed or was not judged
 * @param href the runs behind it
 */
public record Entry(String ours, String published, String band, String verdict, String reason, String href) {
    static Entry of(Study study, Optional<Observation> observation, String statistic, Optional<Cell> cell) {
        Optional<Double> value =
                observation.flatMap(one -> one.measurement(statistic)).map(Measurement::value);
        Optional<Band> band = cell.map(Cell::band);
        int decimals = value.map(ours -> decimals(ours, band)).orElse(0);
        String problem = observation.map(Observation::problem).orElse("");
        return new Entry(
                value.map(ours -> band.isEmpty() ? unjudged(ours, observation) : Numbers.of(ours, decimals))
                        .orElse(""),
                cell.map(one -> one.published().toPlainString()).orElse(""),
                band.map(one -> range(one, decimals)).orElse(""),
                problem.isEmpty() ? cell.map(one -> one.verdict().toString()).orElse("") : Verdict.FAILED.toString(),
                problem.isEmpty() ? cell.map(Cell::reason).orElse("") : problem,
                observation
                        .filter(one -> value.isPresent() || cell.isPresent() || !problem.isEmpty())
                        .map(one -> Addresses.runs(study.name(), one.subject()))
                        .orElse(""));
    }

    private static String unjudged(double value, Optional<Observation> observation) {
        boolean share = observation
                .map(one -> one.subject().objective())
                .filter(Objective::balancesSatellites)
                .isPresent();
        return share ? Digits.value(value) : Digits.significant(value);
    }

    Entry noting(String note) {
        return new Entry(ours, published, band, verdict, (note + " " + reason).strip(), href);
    }

    /** Rounding must not put a value that failed on the edge of its band. */
    private static int decimals(double value, Optional<Band> band) {
        int usual = Digits.decimals(value);
        return band.filter(one -> !one.contains(value))
                .filter(one -> List.of(Numbers.of(one.low(), usual), Numbers.of(one.high(), usual))
                        .contains(Digits.of(value)))
                .map(one -> Numbers.decimalsFor(value, one))
                .orElse(usual);
    }

    private static String range(Band band, int decimals) {
        String low = Numbers.of(band.low(), decimals);
        String high = Numbers.of(band.high(), decimals);
        return low.equals(high) ? low : low + "–" + high;
    }
}
