package org.afscn.plugin.goals.solve;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afscn.internal.certificate.Certificate;
import org.afscn.internal.certificate.CertificateChecker;
import org.afscn.internal.certificate.Proof;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.exact.ExactSchedule;
import org.afscn.internal.exact.GridChoice;
import org.afscn.internal.exact.TimeGrid;
import org.afscn.internal.explain.Audit;
import org.afscn.internal.format.ScheduleFiles;
import org.afscn.internal.support.InputException;
import org.afscn.internal.validation.ScheduleValidator;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;
import org.afscn.plugin.support.console.Console;

/**
 * Checks a schedule, and a certificate if there is one, against a day.
 *
 * @param gridSeconds the grid of the certificate, or nothing for that of the result or the one {@code solve} would choose
 */
public record ValidateJob(Evidence evidence, Optional<Integer> gridSeconds) {
    /** Logs the verdict, or throws an {@link InputException} that lists every fault. */
    public void run(Console console) throws IOException {
        DayInput input = evidence.input();
        Objective objective = evidence.objective();
        console.info("Checking " + evidence.schedule() + " for " + objective + " against " + input.instance()
                + input.downtimes().map(file -> " and " + file).orElse("") + ".");
        ExactDay day = input.read(console);
        Audit audit = Audit.of(day, objective, ScheduleFiles.read(evidence.schedule(), day));
        List<String> faults = new ArrayList<>();
        audit.violations().forEach(violation -> faults.add(violation.describe(evidence.schedule())));
        Optional<Bound> bound = evidence.certificate().flatMap(prices -> check(prices, day, faults));
        if (!faults.isEmpty()) {
            throw new InputException(
                    "Validation found " + Wording.count(faults.size(), "fault") + ":\n" + String.join("\n", faults));
        }

        ExactSchedule schedule = audit.schedule();
        BigDecimal value = schedule.value(objective);
        console.info("The schedule is valid: "
                + bound.map(proven -> standing(schedule, proven))
                        .orElse(Wording.amount(objective, value) + ". Without a certificate there is no lower bound."));
        bound.flatMap(proven -> Wording.gridNote(proven.grid())).ifPresent(console::info);
        evidence.result()
                .filter(result ->
                        result.objective() == objective && result.value().compareTo(value) != 0)
                .ifPresent(result -> console.warn(result.file() + " gives the value " + result.value()
                        + ", so it does not describe this schedule."));
    }

    /** A lower bound that the checker has recomputed, in requests or minutes. */
    private record Bound(TimeGrid grid, Certificate certificate, BigDecimal amount) {}

    private Optional<Bound> check(Evidence.Prices prices, ExactDay day, List<String> faults) {
        GridChoice choice = new GridChoice(evidence.input().instance().toString(), day);
        TimeGrid grid = gridSeconds
                .or(() -> evidence.result().map(StoredResult::gridSeconds))
                .map(choice::of)
                .orElseGet(choice::best);
        Objective objective = evidence.objective();
        try {
            BigDecimal bound =
                    grid.amount(objective, CertificateChecker.lowerBound(grid.day(), objective, prices.certificate()));
            evidence.result()
                    .filter(result -> result.objective() == objective
                            && result.checksum().equals(grid.day().checksum()))
                    .filter(result -> result.claimedBound().compareTo(bound) > 0)
                    .ifPresent(
                            result -> faults.add(prices.file() + ": it proves a lower bound of " + bound.toPlainString()
                                    + ", but " + result.file() + " claims " + result.claimedBound() + "."));
            return Optional.of(new Bound(grid, prices.certificate(), bound));
        } catch (InputException e) {
            faults.add(
                    prices.file() + ": " + e.getMessage()
                            + " Use the day, downtimes and objective of the solve, or leave it out with -Dafscn.certificate=none.");
            return Optional.empty();
        }
    }

    private String standing(ExactSchedule schedule, Bound bound) {
        Objective objective = evidence.objective();
        TimeGrid grid = bound.grid();
        Schedule steps = grid.schedule(schedule.contacts());
        BigDecimal value = schedule.value(objective);
        // Exact contacts need not fit the grid. Where they do not, the value and the bound are all that can be said.
        boolean optimal = ScheduleValidator.validate(grid.day(), objective, steps)
                        .valid()
                && Proof.of(grid.day(), objective, steps, bound.certificate()).optimal();
        return Wording.standing(objective, value, bound.amount(), optimal, grid);
    }
}
