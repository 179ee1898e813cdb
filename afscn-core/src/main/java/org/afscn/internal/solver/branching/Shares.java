package org.afscn.internal.solver.branching;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.solver.shared.PriceList;

/**
 * The balanced satellites in the relaxation. Each takes a mixture of unserved shares, and pays the same mixture of their squares.
 * A row holds the mixture to at least what its requests go without, and that row's dual is the satellite's multiplier.
 */
final class Shares {
    private final Simplex simplex;
    private final Costs costs;
    private final int[][] requests;
    private final Constraint[] losses;
    private final Constraint[] mixtures;

    /** By satellite, a variable for each share. What is left of the mixture stands for a share of 1. */
    private final List<Map<Double, Variable>> variables = new ArrayList<>();

    Shares(Goal goal, Simplex simplex, Costs costs) {
        this.simplex = simplex;
        this.costs = costs;
        Network network = goal.network();
        requests = IntStream.range(0, goal.balances() ? network.size() : 0)
                .boxed()
                .collect(Collectors.groupingBy(network::satellite, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> own.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        losses = new Constraint[requests.length];
        mixtures = new Constraint[requests.length];
        for (int satellite = 0; satellite < requests.length; satellite++) {
            double ofBumpingAll = IntStream.of(requests[satellite])
                    .mapToDouble(request -> goal.bumped(Level.VALUE, request))
                    .sum();
            losses[satellite] = new Constraint(Math.max(0, 1 - ofBumpingAll), Costs.AMPLE);
            mixtures[satellite] = new Constraint(1, 1);
            simplex.add(losses[satellite]);
            simplex.add(mixtures[satellite]);
            variables.add(new LinkedHashMap<>());
        }
    }

    /** Returns the number of satellites, which is 0 unless they are balanced. */
    int count() {
        return requests.length;
    }

    int[] requests(int satellite) {
        return requests[satellite];
    }

    /** Lets a new variable add to what a satellite goes without. */
    void charge(Variable variable, int satellite, double share) {
        Simplex.enter(losses[satellite], variable, share);
    }

    void setMultipliers(PriceList prices) {
        for (int satellite = 0; satellite < requests.length; satellite++) {
            prices.setMultiplier(satellite, losses[satellite].price() * costs.unit());
        }
    }

    /** Allows only the shares that a satellite can still have, given the nearest that it can have to any other. */
    void restrict(int satellite, DoubleUnaryOperator nearest) {
        variables
                .get(satellite)
                .forEach((share, variable) ->
                        variable.upper = Math.abs(nearest.applyAsDouble(share) - share) < Basis.ZERO ? 1 : 0);
    }

    /** Returns by how much a share would lower the relaxation's objective. */
    double saving(int satellite, double share, Duals duals) {
        return (duals.ofShare(satellite, 1) - duals.ofShare(satellite, share)) / costs.unit()
                + mixtures[satellite].dual;
    }

    /** Adds a share, and returns whether it is new. */
    boolean add(int satellite, double share) {
        if (variables.get(satellite).containsKey(share)) {
            return false;
        }
        Variable variable = simplex.add(0, 1);
        costs.charge(variable, Level.VALUE, share * share - 1);
        Simplex.enter(losses[satellite], variable, 1 - share);
        Simplex.enter(mixtures[satellite], variable, 1);
        variables.get(satellite).put(share, variable);
        return true;
    }
}
