package org.afscn.benchmark;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.DoubleLinearExpr;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Contact;
import org.afscn.problem.Objective;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;
import org.afscn.problem.Window;

/**
 * A problem for CP-SAT. A contact has one start, length and end, whose domains are the union of its windows, and one optional
 * interval on its satellite and on each antenna that it can use. A literal for each window narrows them. Downtimes are cut out
 * beforehand, and the two pieces of a split request are ordered. Under overlaps, a block has a part on each antenna that nothing
 * else has, and the rest of it is lost.
 */
final class CpSatModel {
    private record Piece(BoolVar present, IntVar start, IntVar length, IntVar end, IntVar served) {}

    private final CpModel model = new CpModel();
    private final Map<String, List<IntervalVar>> resources = new TreeMap<>();
    private final Map<String, LinearExprBuilder> unservedBySatellite = new TreeMap<>();
    private final List<IntVar> variables = new ArrayList<>();
    private final List<Double> costs = new ArrayList<>();
    private final Problem problem;
    private final Objective objective;
    private final Schedule first;
    private final long unit;
    private double constant;

    private CpSatModel(Schedule first, Objective objective, long unit) {
        problem = first.problem();
        this.first = first;
        this.objective = objective;
        this.unit = unit;
    }

    /**
     * Returns the model, with times in a unit that divides them all. It minimises the value, with time in that unit, or under
     * fair the sum of the squares in percent.
     *
     * @param first the schedule to start from, if it has any contacts
     */
    static CpModel of(Schedule first, Objective objective, long unit) {
        CpSatModel builder = new CpSatModel(first, objective, unit);
        first.problem().requests().forEach(builder::add);
        builder.addSquares();
        builder.resources.values().forEach(builder.model::addNoOverlap);
        builder.model.minimize(new DoubleLinearExpr(
                builder.variables.toArray(IntVar[]::new),
                builder.costs.stream().mapToDouble(cost -> cost).toArray(),
                builder.constant));
        return builder.model;
    }

    /** Returns the objective's value for that of the model. */
    static double value(double modelled, Problem problem, Objective objective, long unit) {
        if (objective.balancesSatellites()) {
            return Math.sqrt(Math.max(0, modelled)
                            / problem.requests().stream()
                                    .map(Request::satellite)
                                    .distinct()
                                    .count())
                    / 100;
        }
        return objective.countsTime() || objective.doubleBooks() ? modelled * unit / Nanos.MINUTE : modelled;
    }

    private void cost(IntVar variable, double cost) {
        variables.add(variable);
        costs.add(cost);
    }

    @SuppressWarnings("deprecation") // The peers' days have few downtimes.
    private void add(Request request) {
        List<Window> windows = problem.usableWindows(request);
        List<Piece> pieces = windows.isEmpty() ? List.of() : pieces(request, windows);
        if (request.required() || (objective.doubleBooks() && !pieces.isEmpty())) {
            model.addBoolOr(
                    pieces.stream().limit(1).<Literal>map(Piece::present).toList());
        }
        long asked = request.asked() / unit;
        double weight = objective.weight(request).doubleValue();
        if (objective.balancesSatellites()) {
            LinearExprBuilder unserved = unservedBySatellite
                    .computeIfAbsent(request.satellite(), name -> LinearExpr.newBuilder())
                    .add(asked);
            pieces.forEach(piece -> unserved.addTerm(piece.served(), -1));
        } else if (objective.countsTime()) {
            constant += weight * asked;
            pieces.forEach(piece -> cost(piece.served(), -weight));
        } else if (!objective.doubleBooks()) {
            constant += weight;
            pieces.stream().limit(1).forEach(piece -> cost(piece.present(), -weight));
        }
    }

    private void addSquares() {
        unservedBySatellite.forEach((satellite, unserved) -> {
            long asked = unserved.build().getOffset();
            IntVar square = model.newIntVar(0, asked * asked, "");
            model.addMultiplicationEquality(square, unserved, unserved);
            cost(square, 1e4 / asked / asked);
        });
    }

    private List<Piece> pieces(Request request, List<Window> windows) {
        long asked = request.asked() / unit;
        long least = request.minDuration().orElse(request.asked()) / unit;
        List<Contact> hints = first.contacts(request);
        if (request.minPiece().isEmpty()) {
            return List.of(piece(request, windows, least, asked, hints.stream().findFirst()));
        }
        long shortest = request.minPiece().getAsLong() / unit;
        Piece one = piece(request, windows, shortest, asked, hints.stream().findFirst());
        Piece other = piece(
                request,
                windows,
                shortest,
                asked - shortest,
                hints.stream().skip(1).findFirst());
        model.addImplication(other.present(), one.present());
        model.addLessOrEqual(one.end(), other.start()).onlyEnforceIf(other.present());
        LinearExpr sum = LinearExpr.sum(new LinearArgument[] {one.served(), other.served()});
        model.addGreaterOrEqual(sum, LinearExpr.term(one.present(), least));
        model.addLessOrEqual(sum, LinearExpr.term(one.present(), asked));
        return List.of(one, other);
    }

    private Piece piece(Request request, List<Window> windows, long shortest, long longest, Optional<Contact> hint) {
        BoolVar present = hinted(model.newBoolVar(""), hint.isPresent() ? 1 : 0);
        long[][] spans = windows.stream()
                .map(window -> new long[] {
                    units(window.period().start()), units(window.period().end())
                })
                .toArray(long[][]::new);
        long from = hint.map(contact -> units(contact.period().start())).orElse(spans[0][0]);
        long to = hint.map(contact -> units(contact.period().end())).orElse(spans[0][1]);
        IntVar start = hinted(model.newIntVarFromDomain(Domain.fromIntervals(spans), ""), from);
        IntVar end = hinted(model.newIntVarFromDomain(Domain.fromIntervals(spans), ""), to);
        IntVar length = hinted(model.newIntVar(shortest, longest, ""), hint.isPresent() ? to - from : shortest);
        IntVar served = hinted(model.newIntVar(0, longest, ""), hint.isPresent() ? to - from : 0);
        model.addEquality(served, length).onlyEnforceIf(present);
        model.addEquality(end, LinearExpr.sum(new LinearArgument[] {start, length}))
                .onlyEnforceIf(present);
        model.addLinearConstraint(
                LinearExpr.newBuilder().add(served).addTerm(present, -longest), shortest - longest, 0);

        List<Literal> choices = new ArrayList<>(List.of(present.not()));
        Map<String, List<Literal>> byAntenna = new LinkedHashMap<>();
        Optional<Window> used = hint.flatMap(contact -> windows.stream()
                .filter(window -> window.antennas().equals(contact.antennas())
                        && window.period().contains(contact.period()))
                .findFirst());
        for (Window window : windows) {
            if (window.period().length() >= shortest * unit) {
                BoolVar chosen = hinted(model.newBoolVar(""), used.equals(Optional.of(window)) ? 1 : 0);
                model.addGreaterOrEqual(start, units(window.period().start())).onlyEnforceIf(chosen);
                model.addLessOrEqual(end, units(window.period().end())).onlyEnforceIf(chosen);
                choices.add(chosen);
                window.antennas()
                        .forEach(antenna -> byAntenna
                                .computeIfAbsent(antenna, name -> new ArrayList<>())
                                .add(chosen));
            }
        }
        model.addExactlyOne(choices);

        Piece piece = new Piece(present, start, length, end, served);
        byAntenna.forEach((antenna, chosen) -> {
            BoolVar on = hinted(
                    model.newBoolVar(""),
                    used.filter(window -> window.antennas().contains(antenna)).isPresent() ? 1 : 0);
            chosen.add(on.not());
            model.addExactlyOne(chosen);
            Period margins = request.block(new Period(0, 0));
            if (objective.doubleBooks()) {
                overlap(antenna, piece, margins, longest + margins.length() / unit, on);
            } else {
                occupy("antenna " + antenna, piece, margins, on);
            }
        });
        problem.minGap(request.satellite())
                .ifPresent(gap -> occupy("satellite " + request.satellite(), piece, new Period(0, gap), present));
        return piece;
    }

    private <T extends IntVar> T hinted(T variable, long value) {
        if (!first.contacts().isEmpty()) {
            model.addHint(variable, value);
        }
        return variable;
    }

    private void occupy(String resource, Piece piece, Period margins, Literal present) {
        resources
                .computeIfAbsent(resource, name -> new ArrayList<>())
                .add(model.newOptionalIntervalVar(
                        LinearExpr.affine(piece.start(), 1, margins.start() / unit),
                        LinearExpr.affine(piece.length(), 1, margins.length() / unit),
                        LinearExpr.affine(piece.end(), 1, margins.end() / unit),
                        present,
                        ""));
    }

    private void overlap(String antenna, Piece piece, Period margins, long block, BoolVar on) {
        long horizon = units(problem.period().end());
        IntVar from = model.newIntVar(0, horizon, "");
        IntVar to = model.newIntVar(0, horizon, "");
        IntVar own = model.newIntVar(0, block, "");
        BoolVar any = model.newBoolVar("");
        model.addGreaterOrEqual(from, LinearExpr.affine(piece.start(), 1, margins.start() / unit));
        model.addLessOrEqual(to, LinearExpr.affine(piece.end(), 1, margins.end() / unit));
        model.addImplication(any, on);
        model.addLessOrEqual(own, LinearExpr.term(any, block));
        resources
                .computeIfAbsent(antenna, name -> new ArrayList<>())
                .add(model.newOptionalIntervalVar(from, own, to, any, ""));
        IntVar lost = model.newIntVar(0, block, "");
        model.addEquality(LinearExpr.sum(new LinearArgument[] {lost, own}), LinearExpr.term(on, block));
        cost(lost, 1);
    }

    private long units(long time) {
        return (time - problem.period().start()) / unit;
    }
}
