package org.afscn.library;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.afscn.InputException;
import org.afscn.internal.files.schedule.ScheduleCsv;
import org.afscn.internal.judges.audit.Audit;
import org.afscn.internal.judges.proof.CertificateChecker;
import org.afscn.internal.judges.proof.CertificateFile;
import org.afscn.internal.judges.proof.Proof;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The files that a {@link ValidateJob} has gathered, and the rules for what they may claim. */
record GatheredFiles(
        Problem problem,
        Objective objective,
        Path schedule,
        @Nullable StoredCertificate prices,
        @Nullable StoredResult result) {
    /** A stored value has six decimals. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.000001");

    /** A certificate and where it came from. */
    record StoredCertificate(Path file, CertificateFile content) {}

    /** Judges the files, and adds to the warnings. */
    Validation judge(String subject, List<String> warnings) throws IOException {
        objective.requireApplicable(problem);
        Audit audit = new Audit(problem, objective, ScheduleCsv.read(schedule, problem));
        List<String> faults = new ArrayList<>();
        audit.faults().forEach(fault -> faults.add(fault.describe(schedule)));
        BigDecimal bound = prices == null ? null : lowerBound(prices, faults);
        if (result != null && prices != null && bound != null) {
            checkClaimedBound(result, prices, bound, faults, warnings);
        }
        if (!faults.isEmpty()) {
            return new Validation(subject, audit.schedule(), null, false, faults, warnings);
        }
        Proof proof = new Proof(objective.value(audit.schedule()), bound == null ? BigDecimal.ZERO : bound);
        Standing standing = Standing.of(objective, proof.value(), proof.lowerBound());
        if (result != null && result.objective().equals(objective)) {
            checkClaimedValue(result, proof.value(), faults, warnings);
        }
        return new Validation(
                subject, audit.schedule(), faults.isEmpty() ? standing : null, bound != null, faults, warnings);
    }

    private @Nullable BigDecimal lowerBound(StoredCertificate certificate, List<String> faults) {
        try {
            return CertificateChecker.lowerBound(
                    problem, objective, certificate.content().certificate(problem));
        } catch (InputException e) {
            faults.add(
                    certificate.file() + ": " + e.getMessage()
                            + " Use the day, downtimes and objective of the solve, or leave it out with -Dafscn.certificate=none.");
            return null;
        }
    }

    private void checkClaimedBound(
            StoredResult claims,
            StoredCertificate certificate,
            BigDecimal bound,
            List<String> faults,
            List<String> warnings) {
        if (!claims.objective().equals(objective)) {
            boolean together =
                    claims.file().resolveSibling(ResultFolder.CERTIFICATE).equals(certificate.file());
            (together ? faults : warnings)
                    .add(claims.file() + " is for " + claims.objective() + ", of which " + certificate.file()
                            + " proves nothing.");
            return;
        }
        // An earlier release rounded its bounds to the nearest sixth decimal.
        if (claims.claimedBound().compareTo(claims.onGrid() ? Nanos.readable(bound, RoundingMode.HALF_EVEN) : bound)
                <= 0) {
            return;
        }
        boolean sameGrid = claims.onGrid()
                && claims.checksum().equals(certificate.content().checksum());
        BigDecimal onGrid =
                sameGrid ? certificate.content().boundOnGrid(problem).orElse(bound) : bound;
        String proven = Standing.bound(bound).toPlainString();
        if (claims.claimedBound().compareTo(onGrid) <= 0) {
            warnings.add(claims.file() + " claims a lower bound of " + claims.claimedBound()
                    + ", which holds only for the day as an earlier release read and rounded it. For the day as it is"
                    + " written, the certificate proves " + proven + ". Solve it again for a bound in exact times.");
        } else {
            faults.add(certificate.file() + ": it proves a lower bound of " + proven + ", but " + claims.file()
                    + " claims " + claims.claimedBound() + ".");
        }
    }

    /** The schedule may have been edited since. That is no excuse for a result that is not even for this day. */
    private void checkClaimedValue(StoredResult claims, BigDecimal value, List<String> faults, List<String> warnings) {
        boolean anotherDay = prices != null
                && !claims.checksum().equals(prices.content().checksum())
                && !claims.checksum().equals(StoredResult.checksumOf(problem));
        String wrongValue =
                claims.file() + " gives the value " + claims.value() + ", so it does not describe this schedule.";
        if (anotherDay && claims.value().compareTo(value.subtract(ROUNDING)) <= 0) {
            faults.add(wrongValue + " It also has the checksum of another day.");
        } else if (anotherDay) {
            warnings.add(claims.file() + " has the checksum of another day.");
        } else if (claims.value().compareTo(value.subtract(ROUNDING)) <= 0
                || claims.value().compareTo(value.add(ROUNDING)) >= 0) {
            warnings.add(wrongValue);
        }
    }
}
