package org.afscn.benchmark;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Reaches;
import org.afscn.internal.compiled.Reaches.Reach;
import org.afscn.internal.compiled.Resource;
import org.afscn.internal.compiled.Slot;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;

/**
 * Fixed passes for the peers, on one thread. Each pass is a 0-1 variable. At most one is taken of each request, and of each
 * largest set that shares an instant of a satellite. CP-SAT has such sets for the antennas too. For HiGHS an antenna is a path
 * through its times, which is as tight and far sparser.
 */
final class PassModels {
    /** What a peer reached, and the time of its search, without that of building the model. */
    record Outcome(double value, boolean proven, double millis) {}

    private final Network network;
    private final Goal goal;
    private final List<List<Reach>> reaches;

    PassModels(Problem problem, Objective objective) {
        network = Network.of(problem, List.of());
        goal = new Goal(network, objective, false);
        reaches = Reaches.of(network.resources().size(), network.slots());
    }

    /** In whole milliseconds where time counts, so that both peers can round their bounds. */
    private long gain(Slot slot) {
        return Math.round(scale()
                * (goal.bumped(Level.VALUE, slot.request())
                        - goal.served(Level.VALUE, slot.request(), slot.longest())));
    }

    private double scale() {
        return goal.countsTime(Level.VALUE) ? 60_000 : 1;
    }

    private Outcome outcome(double gained, boolean proven, long started) {
        return new Outcome(
                goal.plan(List.of()).score(Level.VALUE) - gained / scale(),
                proven,
                (System.nanoTime() - started) / 1e6);
    }

    private List<List<Slot>> exclusive(boolean withAntennas) {
        List<List<Slot>> sets = new ArrayList<>();
        IntStream.range(0, network.size()).mapToObj(network::slots).forEach(sets::add);
        for (int resource = 0; resource < reaches.size(); resource++) {
            if (withAntennas || !isAntenna(resource)) {
                PriorityQueue<Reach> open = new PriorityQueue<>(Comparator.comparingLong(Reach::to));
                for (Reach reach : reaches.get(resource)) {
                    if (!open.isEmpty() && open.peek().to() <= reach.from()) {
                        sets.add(open.stream().map(Reach::slot).toList());
                        open.removeIf(other -> other.to() <= reach.from());
                    }
                    open.add(reach);
                }
                sets.add(open.stream().map(Reach::slot).toList());
            }
        }
        sets.removeIf(set -> set.size() < 2);
        return sets;
    }

    private boolean isAntenna(int resource) {
        return network.resources().get(resource).kind() == Resource.Kind.ANTENNA;
    }

    Outcome cpSat(Duration limit) {
        CpModel model = new CpModel();
        BoolVar[] taken =
                network.slots().stream().map(slot -> model.newBoolVar("")).toArray(BoolVar[]::new);
        exclusive(true)
                .forEach(set -> model.addAtMostOne(
                        set.stream().<Literal>map(slot -> taken[slot.id()]).toList()));
        model.maximize(LinearExpr.weightedSum(
                taken, network.slots().stream().mapToLong(this::gain).toArray()));
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(1).setLinearizationLevel(2).setMaxTimeInSeconds((double)
                limit.toSeconds());
        long started = System.nanoTime();
        CpSolverStatus status = solver.solve(model);
        return outcome(
                status == CpSolverStatus.UNKNOWN ? 0 : solver.objectiveValue(),
                status == CpSolverStatus.OPTIMAL,
                started);
    }

    Outcome highs(Duration limit) {
        MPSolver solver = MPSolver.createSolver("HIGHS");
        solver.suppressOutput();
        solver.setTimeLimit(limit.toMillis());
        solver.setSolverSpecificParametersAsString("threads=1\nmip_rel_gap=0\noutput_flag=false");
        MPVariable[] taken = solver.makeBoolVarArray(network.slots().size());
        network.slots().forEach(slot -> solver.objective().setCoefficient(taken[slot.id()], (double) gain(slot)));
        solver.objective().setMaximization();
        for (List<Slot> set : exclusive(false)) {
            MPConstraint once = solver.makeConstraint(0, 1);
            set.forEach(slot -> once.setCoefficient(taken[slot.id()], 1));
        }
        IntStream.range(0, reaches.size()).filter(this::isAntenna).forEach(antenna -> addPath(antenna, solver, taken));
        MPSolverParameters exactly = new MPSolverParameters();
        exactly.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        long started = System.nanoTime();
        MPSolver.ResultStatus status;
        try {
            status = solver.solve(exactly);
        } catch (IllegalArgumentException unknownStatus) {
            // That is how OR-Tools reports that HiGHS ran out of time.
            return outcome(Double.NaN, false, started);
        }
        boolean proven = status == MPSolver.ResultStatus.OPTIMAL;
        return outcome(
                proven || status == MPSolver.ResultStatus.FEASIBLE
                        ? solver.objective().value()
                        : 0,
                proven,
                started);
    }

    /** One unit flows from the antenna's first start to beyond its last, through passes or through idle time. */
    private void addPath(int antenna, MPSolver solver, MPVariable[] taken) {
        NavigableMap<Long, MPConstraint> nodes = new TreeMap<>();
        for (Reach reach : reaches.get(antenna)) {
            double source = nodes.isEmpty() ? 1 : 0;
            nodes.computeIfAbsent(reach.from(), time -> solver.makeConstraint(source, source));
        }
        nodes.put(Long.MAX_VALUE, solver.makeConstraint(-1, -1));
        for (Reach reach : reaches.get(antenna)) {
            nodes.get(reach.from()).setCoefficient(taken[reach.slot().id()], 1);
            nodes.ceilingEntry(reach.to())
                    .getValue()
                    .setCoefficient(taken[reach.slot().id()], -1);
        }
        nodes.headMap(Long.MAX_VALUE).forEach((time, node) -> {
            MPVariable idle = solver.makeNumVar(0, 1, "");
            node.setCoefficient(idle, 1);
            nodes.higherEntry(time).getValue().setCoefficient(idle, -1);
        });
    }
}
