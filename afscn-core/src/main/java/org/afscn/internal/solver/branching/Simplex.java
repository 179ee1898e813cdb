package org.afscn.internal.solver.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.afscn.internal.solver.shared.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a linear cost by the dual simplex method. Every variable has two bounds, so one that is not basic can always rest on
 * the bound that its reduced cost prefers. Hence rows and variables can come and go, and costs and bounds can change, and the next
 * {@link #solve} goes on from where the last one ended.
 *
 * <p>The duals are only prices, of which the checker trusts none. An error here can cost time or a proof, and nothing else.
 */
final class Simplex {
    /** Dividing by less would drown the inverse in rounding errors. */
    static final double LEAST_PIVOT = 1e-8;

    /** By how much a value may pass its bound. */
    static final double FEASIBLE = 1e-9;

    /** By how much a reduced cost may have the wrong sign. */
    static final double OPTIMAL = 1e-11;

    /** If the pivot's row and column disagree on it by this share, the inverse is computed afresh. */
    private static final double DRIFT = 1e-6;

    /** A smaller residual is as exact as a double can be. */
    private static final double EXACT = 1e-15;

    private static final int STEPS_PER_ENTRY = 4;

    /** A solve that takes more pivots than this for each row is cycling. */
    private static final int MOST_PIVOTS_PER_ROW = 30;

    private final Basis basis = new Basis();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Variable> pivotRow = new ArrayList<>();
    private final List<Variable> candidates = new ArrayList<>();

    int rows() {
        return basis.size();
    }

    /** Adds a variable, to which {@link #enter} then gives its factors. */
    Variable add(double cost, double upper) {
        Variable variable = new Variable(cost, upper);
        variables.add(variable);
        return variable;
    }

    /** Adds a row, to which {@link #enter} has given its factors. */
    void add(Constraint row) {
        basis.add(row);
        enter(row, row.slack, 1);
        variables.add(row.slack);
    }

    /** Sets a factor, either of a new row or of a new variable. */
    static void enter(Constraint row, Variable variable, double factor) {
        if (factor != 0) {
            row.entries.add(variable, factor);
            variable.entries.add(row, factor);
        }
    }

    /** Drops what is marked as removed: variables that are not basic, and rows whose slack is. */
    void dropRemoved() {
        basis.rows.forEach(row -> row.slack.removed = row.removed);
        basis.dropRemoved();
        variables.removeIf(variable -> variable.removed);
        variables.forEach(variable -> variable.entries.removeIf(row -> row.removed));
        basis.rows.forEach(row -> row.entries.removeIf(variable -> variable.removed));
    }

    /** Pivots until the values keep their bounds, and returns whether that was reached. */
    boolean solve(Effort effort) {
        boolean fresh = false;
        for (long pivots = 0; pivots <= MOST_PIVOTS_PER_ROW * (rows() + 1L) && effort.remains(); pivots++) {
            int leaving = pivots == 0 ? -1 : mostViolated();
            if (leaving < 0 && fresh) {
                return true;
            }
            fresh = leaving < 0 || !pivot(leaving);
            if (fresh) {
                if (leaving >= 0) {

                    basis.rebuild();
                }
                refresh();
            }
            effort.charge(basis.work);
            basis.work = 0;
        }
        return false;
    }

    /** Brings the duals and then the values in line with the basis. It corrects what is there, and so removes rounding errors too. */
    private void refresh() {
        for (int position = 0; position < rows(); position++) {
            Variable variable = basis.variables[position];
            double residual = reducedCost(variable);
            if (Math.abs(residual) > EXACT * (1 + Math.abs(variable.cost))) {
                for (Constraint row : basis.rows) {
                    row.dual += residual * Basis.inverse(position, row);
                }
                basis.work += 2L * rows();
            }
        }
        for (Variable variable : variables) {
            variable.reducedCost = variable.isBasic() ? 0 : reducedCost(variable);
            if (!variable.isBasic()) {
                boolean high = Math.abs(variable.reducedCost) > 2 * OPTIMAL
                        ? variable.reducedCost < 0
                        : variable.value > variable.upper / 2;
                variable.value = high ? variable.upper : 0;
            }
            basis.work += (long) STEPS_PER_ENTRY * (2 + variable.entries.size());
        }
        Arrays.fill(basis.column, 0, rows(), 0);
        for (Constraint row : basis.rows) {
            double residual = row.limit;
            for (int entry = 0; entry < row.entries.size(); entry++) {
                residual -= row.entries.factor(entry) * row.entries.other(entry).value;
            }
            if (Math.abs(residual) > Basis.ZERO) {
                basis.addToColumn(row, residual);
            }
        }
        moveBasic(1);
    }

    private static double reducedCost(Variable variable) {
        double reduced = variable.cost;
        for (int entry = 0; entry < variable.entries.size(); entry++) {
            reduced -= variable.entries.factor(entry) * variable.entries.other(entry).dual;
        }
        return reduced;
    }

    private void moveBasic(double factor) {
        for (int position = 0; position < rows(); position++) {
            if (basis.column[position] != 0) {
                basis.variables[position].value += factor * basis.column[position];
            }
        }
    }

    /** Returns the position whose value is furthest from its bounds, measured along the steepest edge, or -1. */
    private int mostViolated() {
        int worst = -1;
        double most = 0;
        for (int position = 0; position < rows(); position++) {
            Variable variable = basis.variables[position];
            double violation = Math.max(-variable.value, variable.value - variable.upper);
            if (violation > FEASIBLE && violation * violation > most * Math.max(Basis.ZERO, basis.weights[position])) {
                most = violation * violation / Math.max(Basis.ZERO, basis.weights[position]);
                worst = position;
            }
        }
        basis.work += 3L * rows();
        return worst;
    }

    /** Moves a basic variable to the bound that it has passed. Returns false if the numbers are too poor for that. */
    private boolean pivot(int position) {

        Variable leaving = basis.variables[position];
        double target = leaving.value < 0 ? 0 : leaving.upper;
        computePivotRow(position);
        Variable entering = ratioTest(leaving.value - target);
        if (entering == null) {
            return false;
        }
        basis.solveFor(entering);
        double pivot = basis.column[position];
        if (Math.abs(pivot - entering.inPivotRow) > DRIFT * Math.abs(pivot)) {
            return false;
        }
        double dualStep = entering.reducedCost / pivot;
        if (dualStep != 0) {
            pivotRow.forEach(variable -> variable.reducedCost -= dualStep * variable.inPivotRow);
            basis.rows.forEach(row -> row.dual += dualStep * Basis.inverse(position, row));
        }
        leaving.reducedCost = -dualStep;
        double step = (leaving.value - target) / pivot;
        moveBasic(-step);
        entering.value += step;
        leaving.value = target;
        basis.exchange(position, entering);
        return true;
    }

    private void computePivotRow(int position) {
        pivotRow.forEach(variable -> variable.listed = false);
        pivotRow.clear();
        for (Constraint row : basis.rows) {
            double factor = Basis.inverse(position, row);
            for (int entry = factor == 0 ? -1 : row.entries.size() - 1; entry >= 0; entry--) {
                Variable variable = row.entries.other(entry);
                if (!variable.listed && !variable.isBasic() && variable.upper > 0) {
                    variable.listed = true;
                    variable.inPivotRow = 0;
                    pivotRow.add(variable);
                }
                variable.inPivotRow += factor * row.entries.factor(entry);
                basis.work += STEPS_PER_ENTRY;
            }
        }
        basis.work += 4L * rows() + 8L * pivotRow.size();
    }

    /**
     * Chooses the variable that enters. Those whose reduced costs would change sign first go to their other bounds instead, as
     * long as the leaving one still has to move. Of those that change sign together, the one with the largest pivot enters.
     */
    private @Nullable Variable ratioTest(double excess) {
        candidates.clear();
        for (Variable variable : pivotRow) {
            if (Math.signum(excess) * variable.inPivotRow * (variable.value > 0 ? -1 : 1) > LEAST_PIVOT) {
                candidates.add(variable);
            }
        }
        double left = Math.abs(excess);
        int flipped = 0;
        Variable entering = null;
        while (entering == null && flipped < candidates.size()) {
            int end = gatherNext(flipped);
            Variable largest = candidates.get(flipped);
            for (Variable variable : candidates.subList(flipped, end)) {
                left -= Math.abs(variable.inPivotRow) * variable.upper;
                largest = Math.abs(variable.inPivotRow) > Math.abs(largest.inPivotRow) ? variable : largest;
            }
            entering = left <= FEASIBLE || end == candidates.size() ? largest : null;
            flipped = entering == null ? end : flipped;
        }
        flip(candidates.subList(0, flipped));
        return entering;
    }

    /** Moves the candidates that change sign next to the front of those from an index on, and returns the index after them. */
    private int gatherNext(int from) {
        double limit = Double.POSITIVE_INFINITY;
        for (int index = from; index < candidates.size(); index++) {
            Variable variable = candidates.get(index);
            limit = Math.min(limit, (margin(variable) + OPTIMAL) / Math.abs(variable.inPivotRow));
        }
        int end = from;
        for (int index = from; index < candidates.size(); index++) {
            Variable variable = candidates.get(index);
            if (margin(variable) / Math.abs(variable.inPivotRow) <= limit) {
                Collections.swap(candidates, index, end++);
            }
        }
        basis.work += 8L * (candidates.size() - from);
        return end;
    }

    /** Returns how far a reduced cost is from changing sign. */
    private static double margin(Variable variable) {
        return Math.max(0, variable.value > 0 ? -variable.reducedCost : variable.reducedCost);
    }

    private void flip(List<Variable> flipped) {
        if (!flipped.isEmpty()) {
            Arrays.fill(basis.column, 0, rows(), 0);
            for (Variable variable : flipped) {
                double change = variable.value > 0 ? -variable.upper : variable.upper;
                variable.value += change;
                for (int entry = 0; entry < variable.entries.size(); entry++) {
                    basis.addToColumn(variable.entries.other(entry), change * variable.entries.factor(entry));
                }
            }
            moveBasic(-1);
        }
    }
}
