package org.afscn.internal.paper.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Lanes;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Placer;
import org.afscn.internal.paper.builder.PermutationBuilder;
import org.afscn.internal.paper.builder.ScheduleBuilder;
import org.afscn.internal.support.Nanos;
import org.afscn.model.Altitude;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;

/**
 * Gives each request in turn to the {@link Placer}, the required ones first. If one of those is bumped, the build ends there
 * with a value above that of any valid schedule, and the bumped required requests are the only trouble makers.
 */
public final class ExactBuilder implements PermutationBuilder {
    // The passes over the permutation.
    private static final int REQUIRED = 0;
    private static final int EARLY = 1;
    private static final int LATE = 2;

    private final Goal goal;
    private final Network network;
    private final double perValue;
    private final Placer placer;

    /** By request, the units for a nanosecond. Behaviour records hold rounded products of these, so they must not change. */
    private final double[] perNano;

    // By request: the pass in which it is placed, its contacts, and what it adds to the value.
    private final int[] pass;
    private final List<List<Booking>> contacts;
    private final int[] costs;

    public ExactBuilder(Goal goal, ValueUnit unit, ScheduleBuilder.Kind kind) {
        this.goal = goal;
        network = goal.network();
        perValue = unit.perValue().doubleValue();
        perNano = network.problem().requests().stream()
                .mapToDouble(request -> goal.objective().weight(request).doubleValue() * (perValue / Nanos.MINUTE))
                .toArray();
        placer = new Placer(goal, new Lanes(network));
        pass = network.problem().requests().stream()
                .mapToInt(request -> passOf(request, kind))
                .toArray();
        contacts = new ArrayList<>(Collections.nCopies(pass.length, List.of()));
        costs = new int[pass.length];
    }

    private static int passOf(Request request, ScheduleBuilder.Kind kind) {
        if (request.required()) {
            return REQUIRED;
        }
        return kind == ScheduleBuilder.Kind.SPLIT && request.altitude() == Altitude.LOW ? EARLY : LATE;
    }

    @Override
    public int build(int[] permutation, int limit) {
        placer.lanes().clear();
        int sum = 0;
        for (int current = REQUIRED; current <= LATE && sum <= limit; current++) {
            boolean invalid = false;
            for (int position = 0; position < permutation.length && sum <= limit; position++) {
                int request = permutation[position];
                if (pass[request] == current) {
                    sum += place(request);
                    invalid |= current == REQUIRED && contacts.get(request).isEmpty();
                }
            }
            if (invalid && sum <= limit) {
                return blameRequired();
            }
        }
        return goal.balances() ? shareOut() : sum;
    }

    private int place(int request) {
        List<Booking> found = placer.find(request);
        contacts.set(request, found);
        costs[request] = ValueUnit.round(units(request, found));
        for (int piece = 0; piece < found.size(); piece++) {
            placer.lanes().occupy(found.get(piece));
        }
        return costs[request];
    }

    /** Returns what contacts add to the value, or 0 if that is known only once all are placed. */
    private double units(int request, List<Booking> found) {
        if (goal.doubleBooks()) {
            return found.isEmpty() ? 0 : perNano[request] * placer.lanes().overlap(found.get(0));
        }
        if (!goal.countsTime(Level.VALUE)) {
            return perValue * goal.cost(Level.VALUE, request, found);
        }
        return goal.balances() ? 0 : perNano[request] * (goal.asked(request) - Booking.length(found));
    }

    private int blameRequired() {
        for (int request = 0; request < pass.length; request++) {
            contacts.set(request, pass[request] == REQUIRED ? contacts.get(request) : List.of());
            costs[request] = pass[request] == REQUIRED && contacts.get(request).isEmpty() ? 1 : 0;
        }
        return ValueUnit.MOST + IntStream.of(costs).sum();
    }

    /** Divides a root mean square among the satellites by their squares, and among their requests by their losses. */
    private int shareOut() {
        double[] losses = new double[pass.length];
        double[] shares = new double[network.satellites()];
        for (int request = 0; request < losses.length; request++) {
            losses[request] = goal.cost(Level.VALUE, request, contacts.get(request));
            shares[network.satellite(request)] += losses[request];
        }
        double squares = DoubleStream.of(shares).map(share -> share * share).sum();
        double value = perValue * goal.value(squares);
        Arrays.setAll(
                costs,
                request -> ValueUnit.round(value * losses[request] * shares[network.satellite(request)] / squares));
        return ValueUnit.round(value);
    }

    @Override
    public int[] costs() {
        return costs;
    }

    @Override
    public Object placements() {
        return List.copyOf(contacts);
    }

    /** Returns the schedule last built. */
    public Schedule schedule() {
        return Schedule.of(
                network.problem(),
                contacts.stream().flatMap(List::stream).map(network::contact).toList());
    }
}
