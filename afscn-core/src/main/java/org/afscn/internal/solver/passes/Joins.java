package org.afscn.internal.solver.passes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Reaches;
import org.afscn.internal.compiled.Reaches.Reach;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.solver.shared.PriceList;

/**
 * What {@link Chains} leaves out. A <em>join</em> is a set of passes of which at most one can be taken: those of one request, or
 * those that share an instant on a satellite or on a further antenna of an array. A pass is in a few ranges of joins.
 */
final class Joins {
    /** The passes that occupy a resource just before a time. */
    private record Moment(int resource, long end) {}

    /** The first joins, after which come those of the requests. */
    private final List<Moment> moments = new ArrayList<>();

    /** By request, its join, or -1 if it has only one pass. */
    private final int[] ofRequest;

    /** By pass, its first range. It has one for its request and one for each track, most of which are empty. */
    private final int[] firstRange;

    private final int[] from;
    private final int[] to;
    private int count;
    private boolean withinAntennas;

    Joins(Network network, Chains chains) {
        firstRange = new int[chains.size() + 1];
        int[] passOfSlot = new int[network.slots().size()];
        int[] passesOfRequest = new int[network.size()];
        int[] lastAntenna = new int[network.size()];
        boolean[] joining = new boolean[network.resources().size()];
        List<Slot> slots = new ArrayList<>();
        for (int pass = 0; pass < chains.size(); pass++) {
            Slot slot = chains.pass(pass);
            slots.add(slot);
            passOfSlot[slot.id()] = pass;
            passesOfRequest[slot.request()]++;
            withinAntennas |= slot.minGap() > 0 || lastAntenna[slot.request()] == slot.resource(0) + 1;
            lastAntenna[slot.request()] = slot.resource(0) + 1;
            firstRange[pass + 1] = firstRange[pass] + slot.tracks() + 1;
            for (int track = 1; track < slot.tracks(); track++) {
                joining[slot.resource(track)] = true;
            }
        }
        from = new int[firstRange[chains.size()]];
        to = new int[from.length];
        List<List<Reach>> reaches = Reaches.of(joining.length, slots);
        for (int resource = 0; resource < joining.length; resource++) {
            if (joining[resource]) {
                addMoments(
                        resource,
                        reaches.get(resource),
                        reach -> firstRange[passOfSlot[reach.slot().id()]] + 1 + reach.track());
            }
        }
        count = moments.size();
        ofRequest = new int[network.size()];
        Arrays.setAll(ofRequest, request -> passesOfRequest[request] > 1 ? count++ : -1);
        for (int pass = 0; pass < chains.size(); pass++) {
            int join = ofRequest[chains.pass(pass).request()];
            from[firstRange[pass]] = Math.max(0, join);
            to[firstRange[pass]] = join + 1;
        }
    }

    /** Only the first end after a start makes a set that no other contains. */
    private void addMoments(int resource, List<Reach> byStart, ToIntFunction<Reach> range) {
        List<Reach> byEnd = new ArrayList<>(byStart);
        byEnd.sort((one, other) -> Long.compare(one.to(), other.to()));
        for (int ended = 0, started = 0; ended < byEnd.size(); ended++) {
            long end = byEnd.get(ended).to();
            int before = started;
            for (; started < byStart.size() && byStart.get(started).from() < end; started++) {
                from[range.applyAsInt(byStart.get(started))] = moments.size();
            }
            if (started > before && started - ended > 1) {
                moments.add(new Moment(resource, end));
            }
            to[range.applyAsInt(byEnd.get(ended))] = moments.size();
        }
    }

    int size() {
        return count;
    }

    /** Returns a request's join, or -1. */
    int ofRequest(int request) {
        return ofRequest[request];
    }

    /** Returns what a pass pays for its joins, given the sum of the prices before each. */
    long price(int pass, long[] sumBefore) {
        long price = 0;
        for (int range = firstRange[pass]; range < firstRange[pass + 1]; range++) {
            price += sumBefore[to[range]] - sumBefore[from[range]];
        }
        return price;
    }

    /** Returns whether two passes that fit on one antenna may be in one join. */
    boolean areWithinAntennas() {
        return withinAntennas;
    }

    /** Returns the sum of an amount over the joins of a pass. */
    double sum(int pass, IntToDoubleFunction amount) {
        double sum = 0;
        for (int range = firstRange[pass]; range < firstRange[pass + 1]; range++) {
            for (int join = from[range]; join < to[range]; join++) {
                sum += amount.applyAsDouble(join);
            }
        }
        return sum;
    }

    /** Returns how many joins all passes are in together, which is the work of looking at them all. */
    long memberships() {
        return IntStream.range(0, from.length)
                .mapToLong(range -> to[range] - from[range])
                .sum();
    }

    /** Adds to the count of each join that a pass is in. */
    void count(int pass, int change, int[] counts) {
        for (int range = firstRange[pass]; range < firstRange[pass + 1]; range++) {
            for (int join = from[range]; join < to[range]; join++) {
                counts[join] += change;
            }
        }
    }

    /** Returns whether all the joins of a pass have a count of 0. */
    boolean isFree(int pass, int[] counts) {
        for (int range = firstRange[pass]; range < firstRange[pass + 1]; range++) {
            for (int join = from[range]; join < to[range]; join++) {
                if (counts[join] > 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adds the prices of the instants. Those of the requests need no place in a certificate, where each takes one pass. */
    void addPrices(long[] sumBefore, long instant, double factor, PriceList prices) {
        for (int join = 0; join < moments.size(); join++) {
            Moment moment = moments.get(join);
            prices.add(
                    moment.resource,
                    moment.end - instant,
                    moment.end,
                    (sumBefore[join + 1] - sumBefore[join]) * factor);
        }
    }
}
