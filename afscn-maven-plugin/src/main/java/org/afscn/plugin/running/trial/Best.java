package org.afscn.plugin.running.trial;

import org.afscn.internal.certificate.Certificate;
import org.afscn.internal.certificate.CertificateFile;
import org.afscn.internal.certificate.Proof;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.task.Instance;
import org.afscn.plugin.running.task.ProofTask;

/** Our solver's schedule for a day and objective, with a proof that the validator and the checker have just made. */
public record Best(
        NamedDay day,
        Objective objective,
        Schedule schedule,
        Certificate certificate,
        Proof proof,
        long seed,
        long micros) {
    /** Checks a stored result, or throws {@link InputException}. */
    static Best of(ProofTask task, Results results) {
        Instance instance = task.instance();
        ProofTask.Result result = results.get(task);
        Certificate certificate = CertificateFile.parse("the stored certificate", result.certificate());
        Proof proof = Proof.of(instance.day(), instance.objective(), result.schedule(), certificate);
        return new Best(
                instance.named(),
                instance.objective(),
                result.schedule(),
                certificate,
                proof,
                task.seed(),
                result.micros());
    }
}
