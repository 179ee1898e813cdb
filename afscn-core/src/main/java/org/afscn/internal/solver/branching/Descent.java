package org.afscn.internal.solver.branching;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.judges.proof.Certificate;
import org.afscn.internal.judges.proof.Certificate.Node;
import org.afscn.internal.judges.proof.Prices;
import org.afscn.internal.solver.shared.Search;
import org.afscn.problem.Period;

/**
 * Works through a {@link Tree}, one node at a time. A node is closed once the bound of its {@link Relaxation} leaves nothing to
 * gain on the best schedule. Otherwise its solution is rounded to a schedule, and a question that the solution answers both ways
 * makes a fork.
 */
final class Descent {
    // A node forks once so many rounds of new rows have not closed this share of its gap. The root's rows serve all
    // nodes.
    private static final int PATIENCE = 2;
    private static final int PATIENCE_AT_ROOT = 8;
    private static final double PROGRESS = 0.1;

    /** A node does not wait for columns that could not close its gap even if they saved so many times more. */
    private static final double REACH = 2.5;

    /** The prices that the leaves of a tree may hold together, which is about 100 MB. */
    private static final long MOST_RUNS = 1_500_000;

    private final Search search;
    private final Relaxation relaxation;
    private final Tree tree;
    private final Questions questions;
    private final Rounding rounding;
    private final double grain;
    private final boolean ofValue;
    private Supplier<Prices> rootPrices = () -> Prices.NONE;
    private boolean everyLeafCloses = true;
    private boolean ended;
    private long runs;

    // Of the current node: the bound when it last made progress, and the rounds of new rows since.
    private double lastBound = Double.NEGATIVE_INFINITY;
    private int waited;

    Descent(Search search) {
        this.search = search;
        relaxation = new Relaxation(search);
        tree = new Tree(relaxation, search.grain());
        questions = new Questions(search, relaxation);
        rounding = new Rounding(search, relaxation);
        grain = search.grain().score();
        ofValue = search.level() == Level.VALUE;
    }

    int rows() {
        return relaxation.rows();
    }

    /** Takes one round of the relaxation, and returns whether there is more to do. */
    boolean round() {
        if (!relaxation.solve()) {
            return false;
        }
        if (tree.depth() == 0 && relaxation.bound() > search.bound() - grain) {
            Duals duals = relaxation.duals();
            rootPrices = () -> prices(duals);
            search.raise(relaxation.bound(), () -> Node.leaf(prices(duals)));
        }
        if (!tryToClose()) {
            List<List<Period>> overloads = relaxation.overloads();
            boolean overloaded = overloads.stream().anyMatch(periods -> !periods.isEmpty());
            if (!isWorthAnotherRound(overloaded)) {
                rounding.offer();
                if (search.isOpen() && !tryToClose()) {
                    fork(!overloaded && relaxation.shortfall() == 0);
                }
            }
            relaxation.addRows(overloads);
        }
        return !ended;
    }

    private boolean isWorthAnotherRound(boolean overloaded) {
        double bound = relaxation.bound();
        if (bound + REACH * relaxation.shortfall() >= search.cutoff() || relaxation.raisePenalty()) {
            return true;
        }
        boolean progressed =
                lastBound == Double.NEGATIVE_INFINITY || bound > lastBound + PROGRESS * (search.cutoff() - lastBound);
        lastBound = progressed ? bound : lastBound;
        waited = progressed ? 0 : waited + 1;
        return overloaded && waited < (tree.depth() == 0 ? PATIENCE_AT_ROOT : PATIENCE);
    }

    /** Closes the node if its prices, or its domains alone, leave nothing to gain. */
    private boolean tryToClose() {
        if (relaxation.bound() >= search.cutoff()) {
            close(relaxation.duals(), relaxation.bound());
            return true;
        }
        double enough = search.enough() * (1 - Plan.NOISE);
        if (ofValue && relaxation.leastSquares() >= enough) {
            close(Duals.free(search), relaxation.leastSquares());
            return true;
        }
        return false;
    }

    /** Forks if there is a question to ask. If not, and the relaxation is solved to the end, gives the node up. */
    private void fork(boolean solved) {
        Optional<Questions.Candidate> chosen = questions.dividing();
        if (chosen.isEmpty() && solved && ofValue && search.goal().balances()) {
            chosen = questions.fixingLoss();
        }
        if (chosen.isPresent() && tree.depth() < Certificate.DEEPEST) {
            tree.fork(
                    chosen.get().request(),
                    chosen.get().question(),
                    chosen.get().likelierYes());
            lastBound = Double.NEGATIVE_INFINITY;
        } else if (solved) {
            // Only rounding errors can be left. The tree goes on, but proves less than the best schedule.
            everyLeafCloses = false;
            close(relaxation.duals(), relaxation.bound());
        }
    }

    private void close(Duals duals, double bound) {
        Prices prices = Double.isFinite(bound) ? prices(duals) : Prices.NONE;
        runs += 1 + prices.rows().stream().mapToInt(row -> row.runs().size()).sum();
        lastBound = Double.NEGATIVE_INFINITY;
        Optional<Tree.Closed> root = tree.close(new Tree.Closed(Node.leaf(prices), bound));
        ended = root.isPresent() || runs > MOST_RUNS;
        root.ifPresent(this::finish);
    }

    /** The root keeps its own prices beside its fork, because they show the user which time is contested. */
    private void finish(Tree.Closed root) {
        Node node = root.node().fork().isEmpty()
                ? root.node()
                : new Node(rootPrices.get(), root.node().fork());
        if (everyLeafCloses) {
            search.settle(() -> node);
        } else {
            search.raise(root.bound(), () -> node);
        }
    }

    /** Only the value has a certificate. */
    private Prices prices(Duals duals) {
        return ofValue ? duals.prices().toPrices(grain) : Prices.NONE;
    }
}
