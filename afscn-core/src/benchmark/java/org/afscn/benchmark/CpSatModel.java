package org.afscn.benchmark;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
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
import java.util.TreeMap;
import org.afscn.problem.Objective;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Window;

/**
 * A problem for CP-SAT, under conflicts or time. A contact has one start, length and end, whose domains are the union of its
 * windows, and one optional interval on its satellite and on each antenna that it can use. A literal for each window narrows
 * them. Downtimes are cut out beforehand, and the two pieces of a split request are ordered.
 */
final class CpSatModel {
    private record Piece(BoolVar present, IntVar start, IntVar length, IntVar end, IntVar served) {}

    private final CpModel model = new CpModel();
    private final Map<String, List<IntervalVar>> resources = new TreeMap<>();
    private final Problem problem;
    private final long unit;

    private CpSatModel(Problem problem, long unit) {
        this.problem = problem;
        this.unit = unit;
    }

    /** Returns the model, with times in a unit that divides them all. It minimises bumped requests, or unserved units. */
    static CpModel of(Problem problem, Objective objective, long unit) {
        CpSatModel builder = new CpSatModel(problem, unit);
        LinearExprBuilder loss = LinearExpr.newBuilder();
        for (Request request : problem.requests()) {
            List<Window> windows = problem.usableWindows(request);
            long asked = request.asked() / unit;
            loss.add(objective.countsTime() ? asked : 1);
            if (!windows.isEmpty()) {
                List<Piece> pieces = builder.pieces(request, windows);
                if (objective.countsTime()) {
                    pieces.forEach(piece -> loss.addTerm(piece.served(), -1));
                } else {
                    loss.addTerm(pieces.get(0).present(), -1);
                }
            }
        }
        builder.resources.values().forEach(builder.model::addNoOverlap);
        builder.model.minimize(loss);
        return builder.model;
    }

    private List<Piece> pieces(Request request, List<Window> windows) {
        long asked = request.asked() / unit;
        long least = request.minDuration().orElse(request.asked()) / unit;
        if (request.minPiece().isEmpty()) {
            return List.of(piece(request, windows, least, asked));
        }
        long shortest = request.minPiece().getAsLong() / unit;
        Piece first = piece(request, windows, shortest, asked);
        Piece second = piece(request, windows, shortest, asked - shortest);
        model.addImplication(second.present(), first.present());
        model.addLessOrEqual(first.end(), second.start()).onlyEnforceIf(second.present());
        LinearExpr sum = LinearExpr.sum(new LinearArgument[] {first.served(), second.served()});
        model.addGreaterOrEqual(sum, LinearExpr.term(first.present(), least));
        model.addLessOrEqual(sum, LinearExpr.term(first.present(), asked));
        return List.of(first, second);
    }

    private Piece piece(Request request, List<Window> windows, long shortest, long longest) {
        BoolVar present = model.newBoolVar("");
        long[][] spans = windows.stream()
                .map(window -> new long[] {
                    units(window.period().start()), units(window.period().end())
                })
                .toArray(long[][]::new);
        IntVar start = model.newIntVarFromDomain(Domain.fromIntervals(spans), "");
        IntVar end = model.newIntVarFromDomain(Domain.fromIntervals(spans), "");
        IntVar length = model.newIntVar(shortest, longest, "");
        IntVar served = model.newIntVar(0, longest, "");
        model.addEquality(served, length).onlyEnforceIf(present);
        model.addLessOrEqual(served, LinearExpr.term(present, longest));
        if (shortest == longest) {
            model.addEquality(served, LinearExpr.term(present, longest));
        }
        List<Literal> choices = new ArrayList<>(List.of(present.not()));
        Map<String, List<Literal>> byAntenna = new LinkedHashMap<>();
        for (Window window : windows) {
            if (window.period().length() >= shortest * unit) {
                BoolVar chosen = model.newBoolVar("");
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
            BoolVar used = model.newBoolVar("");
            chosen.add(used.not());
            model.addExactlyOne(chosen);
            occupy("antenna " + antenna, piece, request.block(new Period(0, 0)), used);
        });
        if (problem.oneContactPerSatellite()) {
            occupy("satellite " + request.satellite(), piece, new Period(0, 0), present);
        }
        return piece;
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

    private long units(long time) {
        return (time - problem.period().start()) / unit;
    }
}
