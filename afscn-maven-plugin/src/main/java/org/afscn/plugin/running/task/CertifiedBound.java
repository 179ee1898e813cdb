package org.afscn.plugin.running.task;

import org.afscn.internal.certificate.CertificateFile;
import org.afscn.internal.certificate.Proof;
import org.afscn.internal.run.Search;
import org.afscn.internal.support.InputException;
import org.afscn.plugin.running.store.Results;
import org.jspecify.annotations.Nullable;

/** The value at which the runs on an instance may stop: the bound of our own certificate, as the checker finds it. */
public final class CertifiedBound {
    private final ProofTask task;
    private @Nullable Long value;

    public CertifiedBound(ProofTask task) {
        this.task = task;
    }

    /** Returns the bound. If the proof is another shard's, or is still under way, it is made here as well. */
    synchronized long value(Results results) {
        if (value == null) {
            value = check(results.find(task).orElseGet(() -> task.compute(results)));
        }
        return value;
    }

    /** A proof that is invalid, or whose own schedule beats its bound, stops nothing. The gate reports it. */
    private long check(ProofTask.Result result) {
        try {
            Proof proof = Proof.of(
                    task.instance().day(),
                    task.instance().objective(),
                    result.schedule(),
                    CertificateFile.parse("the stored certificate", result.certificate()));
            return proof.lowerBound() <= proof.value() ? proof.lowerBound() : Search.UNKNOWN_OPTIMUM;
        } catch (InputException e) {
            return Search.UNKNOWN_OPTIMUM;
        }
    }
}
