package org.afscn.plugin.running.task;

import org.afscn.internal.certificate.CertificateFile;
import org.afscn.internal.oldsolver.Solution;
import org.afscn.internal.oldsolver.Solver;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Schedule;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.store.Task;
import org.afscn.search.Budget;

/** Our solver's attempt to find the optimum and prove it. Its result is checked again whenever it is used. */
public record ProofTask(Instance instance) implements Task<ProofTask.Result> {
    /** A few seconds of work, which a day uses up only if its gap stays open. */
    private static final int EVALUATIONS = 400_000;

    private static final String WORK = "proof evaluations=" + EVALUATIONS;

    /** The best schedule, and the certificate as its file has it. */
    public record Result(Schedule schedule, String certificate, long micros) {}

    public long seed() {
        return instance.seed(WORK, 1);
    }

    @Override
    public String description() {
        return instance.describe(WORK, 1);
    }

    @Override
    public Class<?> code() {
        return Solver.class;
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    /** Most proofs end early, and a few take many times as long. */
    @Override
    public long cost() {
        return (long) EVALUATIONS / 20 * instance.day().size();
    }

    @Override
    public boolean startsFirst() {
        return true;
    }

    @Override
    public Result compute(Results results) {
        long started = System.nanoTime();
        Solution solution = Solver.solve(
                instance.day(), instance.objective(), Budget.ofEvaluations(EVALUATIONS), Seeds.generator(seed()));
        return new Result(
                solution.schedule(),
                CertificateFile.format(solution.certificate()),
                (System.nanoTime() - started) / 1000);
    }
}
