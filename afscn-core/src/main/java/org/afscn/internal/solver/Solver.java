package org.afscn.internal.solver;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.judges.proof.Certificate;
import org.afscn.internal.judges.proof.Certificate.Node;
import org.afscn.internal.judges.proof.Prices;
import org.afscn.internal.solver.annealing.Cooling;
import org.afscn.internal.solver.branching.Branching;
import org.afscn.internal.solver.passes.PassTies;
import org.afscn.internal.solver.passes.Passes;
import org.afscn.internal.solver.pricing.Bounding;
import org.afscn.internal.solver.pricing.Negotiations;
import org.afscn.internal.solver.shared.Controls;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.solver.shared.Phase;
import org.afscn.internal.solver.shared.Search;
import org.afscn.internal.solver.shared.Workers;
import org.afscn.internal.support.Seeds;
import org.afscn.problem.Contact;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.afscn.problem.Schedule;

/**
 * Schedules a problem and bounds its optimum, until the two meet or the effort ends. It compiles the problem, cuts it into
 * parts, and gives each a first schedule. Then the phases take turns on each part: first on the value, and then on each tie.
 */
public final class Solver {
    /**
     * Each says itself when it applies. A pass list gets {@link Passes}, any other {@linkplain Goal#isRigid rigid} goal
     * {@link Negotiations}, and the rest {@link Bounding}. {@link Branching} and {@link Cooling} work on anything.
     */
    private static final List<Function<Search, Phase>> PHASES = List.of(
            Passes::new, PassTies::new, Crowding::new, Branching::new, Negotiations::new, Bounding::new, Cooling::new);

    /** The share of the effort after which ties are broken, if the value is unproven. Those take far less to mend. */
    private static final double SHARE_FOR_VALUE = 0.85;

    private final Controls controls;
    private final Effort effort;
    private final String checksum;
    private final Goal whole;
    private final Partition partition;
    private final List<Search> searches = new ArrayList<>();
    /** Over all parts. The sums are compensated, so that a huge loss that is mended leaves the small ones. */
    private final DoubleSummaryStatistics scores = new DoubleSummaryStatistics();

    private final DoubleSummaryStatistics bounds = new DoubleSummaryStatistics();
    private boolean started;

    private Solver(Problem problem, Objective objective, Controls controls, Effort effort) {
        this.controls = controls;
        this.effort = effort;
        // Computed now, so that it counts against the time limit.
        checksum = problem.checksum();
        whole = new Goal(Network.of(problem, controls.previous()), objective, controls.ties());
        partition = new Partition(whole);
    }

    /**
     * Returns a valid schedule and a certificate, however small the effort.
     *
     * @param known contacts to start from, as far as they are valid
     * @throws UnplacedException if it finds no place for some required request
     */
    public static Solution solve(
            Problem problem, Objective objective, List<Contact> known, Controls controls, Effort effort) {
        objective.requireApplicable(problem);
        try (Workers workers = new Workers(controls.threads())) {
            return new Solver(problem, objective, controls, effort).run(known, workers);
        }
    }

    private Solution run(List<Contact> known, Workers workers) {

        Search.Shared shared =
                new Search.Shared(controls, effort, workers, Seeds.generator(controls.seed()), this::changed);
        List<Goal> goals = partition.parts().stream()
                .map(part -> new Goal(part, whole.objective(), controls.ties()))
                .toList();
        List<Plan> firsts = new FirstSchedules(whole, controls, effort).of(goals, known);
        for (int part = 0; part < goals.size(); part++) {
            searches.add(new Search(goals.get(part), shared, firsts.get(part)));
        }

        started = true;
        report();

        List<Level> ties = whole.ties();
        // Splits need no share of the effort, because the finish mends them.
        effort.allow(ties.stream().allMatch(Level.SPLITS::equals) ? 1 : SHARE_FOR_VALUE);
        Turns.take(searches, PHASES, this::exceedsGap);
        // Even a part that had no turn gets a first bound.
        searches.stream()
                .filter(search -> search.bound() == 0 && !search.isSettled())
                .forEach(search -> new Crowding(search).advance());
        for (int next = 0; next < ties.size(); next++) {
            Level tie = ties.get(next);
            List<Search> tied = searches.stream()
                    .filter(search -> search.goal().levels().contains(tie))
                    .toList();
            tied.forEach(search -> search.begin(tie));
            effort.allow(1.0 / (ties.size() - next));
            Turns.take(tied, PHASES, () -> true);
        }
        searches.stream()
                .filter(search -> controls.ties() && !search.isSettled())
                .forEach(Cooling::finish);
        return new Solution(schedule(), certificate(), effort.evaluations());
    }

    private boolean exceedsGap() {
        return controls.gap() == 0
                || whole.value(bounds.getSum()) < (1 - controls.gap()) * whole.value(scores.getSum());
    }

    private void changed(double score, double bound, double scoreBefore, double boundBefore) {
        scores.accept(-scoreBefore);
        scores.accept(score);
        bounds.accept(-boundBefore);
        bounds.accept(bound);
        if (started) {
            report();
        }
    }

    private void report() {
        double score = Math.max(0, scores.getSum());
        controls.listener().improved(whole.value(score), whole.value(Math.min(score, bounds.getSum())), this::schedule);
    }

    private Schedule schedule() {
        return Schedule.of(whole.network().problem(), partition.complete(searches));
    }

    /** A part that needs no prices stays with the rest, where the checker finds what its requests lose even alone. */
    private Certificate certificate() {
        List<Certificate.Part> parts = new ArrayList<>();
        for (Search search : searches) {
            Node tree = search.proof();
            if (!tree.equals(Node.leaf(Prices.NONE))) {
                Network part = search.network();
                parts.add(new Certificate.Part(
                        IntStream.range(0, part.size()).mapToObj(part::number).toList(), tree));
            }
        }
        return new Certificate(checksum, whole.objective(), Prices.NONE, parts);
    }
}
