package org.afscn.internal.solver;

import java.util.List;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.judges.proof.CertificateFile;
import org.afscn.internal.judges.proof.Proof;
import org.afscn.internal.solver.shared.Controls;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.solver.shared.FirstFit;
import org.afscn.internal.solver.shared.Search;
import org.afscn.internal.solver.shared.Workers;
import org.afscn.internal.support.Seeds;
import org.afscn.problem.Contact;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.afscn.search.Budget;

/** Runs the solver for tests, on a repeatable budget. */
public final class Solving {
    private Solving() {}

    public static Solution solve(Problem problem, Objective objective, long evaluations) {
        return solve(problem, objective, evaluations, 1, List.of());
    }

    public static Solution solve(
            Problem problem, Objective objective, long evaluations, int threads, List<Contact> earlier) {
        Effort effort = effort(Budget.ofEvaluations(evaluations));
        return Solver.solve(
                problem,
                objective,
                List.of(),
                new Controls(1, threads, 0, 0, true, earlier, Controls.Listener.NOBODY),
                effort);
    }

    /** Solves for the value alone, as a study does. */
    public static Solution forValue(Problem problem, Objective objective, Budget budget, long seed) {
        return Solver.solve(
                problem,
                objective,
                List.of(),
                new Controls(seed, 1, 0, 0, false, List.of(), Controls.Listener.NOBODY),
                effort(budget));
    }

    /** Judges a solution as a user would: from the text of its certificate. */
    public static Proof judge(Solution solution) {
        Problem problem = solution.schedule().problem();
        String text = CertificateFile.of(problem, solution.certificate()).text();
        return Proof.of(
                solution.schedule(),
                solution.certificate().objective(),
                CertificateFile.parse("c.txt", text).certificate(problem));
    }

    /** Returns a search of a whole problem from its first fit, for tests of one phase. */
    public static Search search(Problem problem, Objective objective) {
        Effort effort = effort(Budget.ofEvaluations(1_000_000));
        Goal goal = new Goal(Network.of(problem, List.of()), objective, true);
        Search.Shared shared = new Search.Shared(
                new Controls(1, 1, 0, 0, true, List.of(), Controls.Listener.NOBODY),
                effort,
                new Workers(1),
                Seeds.generator(1),
                (value, bound, valueBefore, boundBefore) -> {});
        return new Search(goal, shared, new FirstFit(goal, effort).complete(List.of()));
    }

    private static Effort effort(Budget budget) {
        return new Effort(budget, true, () -> false, budget::spend);
    }
}
