package org.afscn.plugin.running.task;

import org.afscn.InputException;
import org.afscn.internal.paper.run.Searcher;
import org.afscn.plugin.running.store.Results;
import org.jspecify.annotations.Nullable;

/** The value at which the runs on an instance may stop: the bound of our own certificate, as the checker finds it. */
public final class CertifiedBound {
    private final ProofTask task;
    private @Nullable Long value;

    public CertifiedBound(ProofTask task) {
        this.task = task;
    }

    /** Returns whether runs count in the bound's own unit, as they do on the paper's kind of day. */
    boolean applies() {
        return task.instance().space().countsValues();
    }

    /** Returns the bound. If the proof is another shard's, or is still under way, it is made here as well. */
    synchronized long value(Results results) {
        if (value == null) {
            value = check(results.find(task).orElseGet(() -> task.compute(results)));
        }
        return value;
    }

    /** A proof that is invalid stops nothing. The gate reports it. */
    private long check(ProofTask.Stored stored) {
        try {
            return task.judge(stored).lowerBound().longValue();
        } catch (InputException e) {
            return Searcher.UNKNOWN_OPTIMUM;
        }
    }
}
