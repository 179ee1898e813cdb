package org.afscn.internal.solver.branching;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.solver.shared.Search;
import org.afscn.internal.support.Nanos;

/**
 * Where the relaxation's variables put their costs: those of the level that is minimised go into its objective, and those of each
 * earlier level into a row that keeps its score. All are counted from the schedule that bumps everything.
 *
 * <p>No row can make the relaxation infeasible. Each that could has an <em>excuse</em>, a variable that lifts it at a penalty.
 */
final class Costs {
    // The first penalty, the factor by which it rises while an excuse is used, and the most that leaves digits for the
    // rest.
    private static final double FIRST_PENALTY = 4;
    private static final double PENALTY_GROWTH = 8;
    private static final double MOST_PENALTY = 1e8;

    /** An excuse of up to this value is within the simplex's own error. */
    private static final double UNUSED = 10 * Simplex.FEASIBLE;

    /** The slack of a row whose factors have both signs, which no solution reaches. */
    static final double AMPLE = 1e4;

    private final Search search;
    private final Goal goal;
    private final Simplex simplex;
    private final List<Level> levels;
    private final double[] units = new double[Level.COUNT];
    private final double[] kept = new double[Level.COUNT];
    private final Map<Level, Constraint> rows = new EnumMap<>(Level.class);
    private final List<Variable> excuses = new ArrayList<>();
    private double penalty = FIRST_PENALTY;

    Costs(Search search, Simplex simplex) {
        this.search = search;
        this.simplex = simplex;
        goal = search.goal();
        levels = goal.levels().stream()
                .filter(level -> level != Level.REQUIRED && level.compareTo(search.level()) <= 0)
                .toList();
        for (Level level : levels) {
            units[level.index()] = unit(level);
            if (level != search.level()) {
                kept[level.index()] = search.best().score(level) * (1 + Plan.NOISE);
                Constraint row =
                        new Constraint((kept[level.index()] - bumpingAll(level)) / units[level.index()], AMPLE);
                simplex.add(row);
                rows.put(level, row);
                excuse(row, -1, AMPLE);
            }
        }
    }

    /** Returns about what one request weighs on a level, by which its costs are divided. */
    private double unit(Level level) {
        Network network = search.network();
        if (level == Level.VALUE && goal.doubleBooks()) {
            return network.slots().stream()
                            .mapToDouble(slot -> 1.0 + slot.before() + slot.longest() + slot.after())
                            .average()
                            .orElse(1)
                    / Nanos.MINUTE;
        }
        return goal.weightOfRequest(level, search.best());
    }

    private double bumpingAll(Level level) {
        return level == Level.VALUE && goal.balances() ? search.network().satellites() : goal.bumpedAll(level);
    }

    /** Returns the levels from the value up to the one that is minimised. */
    List<Level> levels() {
        return levels;
    }

    /** Returns the score that 1 of the relaxation's objective stands for. */
    double unit() {
        return units[search.level().index()];
    }

    /** Lets a new variable add an amount to a level. */
    void charge(Variable variable, Level level, double amount) {
        Constraint row = rows.get(level);
        if (row == null) {
            variable.cost += amount / unit();
        } else {
            Simplex.enter(row, variable, amount / units[level.index()]);
        }
    }

    Variable excuse(Constraint row, double factor, double upper) {
        Variable excuse = simplex.add(penalty, upper);
        Simplex.enter(row, excuse, factor);
        excuses.add(excuse);
        return excuse;
    }

    /** Raises the penalty if an excuse is used, and returns whether it did. */
    boolean raisePenalty() {
        if (penalty > MOST_PENALTY || excuses.stream().allMatch(excuse -> excuse.value <= UNUSED)) {
            return false;
        }
        penalty *= PENALTY_GROWTH;
        excuses.forEach(excuse -> excuse.cost = penalty);
        return true;
    }

    /** Returns, by level, what one unit of its score costs at the duals of the rows. */
    double[] weights() {
        double[] weights = new double[Level.COUNT];
        weights[search.level().index()] = 1;
        rows.forEach((level, row) -> weights[level.index()] = row.price() * unit() / units[level.index()]);
        return weights;
    }

    /** Returns the weighted sum of the scores that the earlier levels must keep. */
    double kept(double[] weights) {
        return IntStream.range(0, kept.length)
                .mapToDouble(level -> weights[level] * kept[level])
                .sum();
    }
}
