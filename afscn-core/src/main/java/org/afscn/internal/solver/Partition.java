package org.afscn.internal.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Lanes;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Reaches;
import org.afscn.internal.compiled.Reaches.Reach;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.solver.shared.Search;
import org.afscn.problem.Contact;

/**
 * Cuts a network into parts that share no contested time, so that each can be solved alone. First it sets aside the requests
 * that can have their best contact whatever the others do, which frees the time of their other slots.
 */
final class Partition {
    /** Another pass is worth its time only if the last one set aside this share of the requests. */
    private static final double WORTHWHILE = 0.02;

    private final Goal goal;
    private final Network network;
    private final List<List<Reach>> reaches;
    private final boolean[] aside;
    private final List<Booking> uncontested = new ArrayList<>();

    /** Slots so wide that they have room whatever the others do. Their contacts are chosen last. */
    private final List<Slot> roomy = new ArrayList<>();

    /** By request, another of its part, or itself if it stands for the part. */
    private final int[] leader;

    Partition(Goal goal) {
        this.goal = goal;
        network = goal.network();
        reaches = Reaches.of(network.resources().size(), network.slots());
        aside = new boolean[network.size()];
        leader = IntStream.range(0, network.size()).toArray();
        setAsideRoomy();
        int count;
        do {
            count = setAsideUncontested();
        } while (count > WORTHWHILE * network.size());
    }

    /** Returns whether no way of serving a request costs less, on any level, than the longest contact of a slot. */
    private boolean isBest(Slot slot) {
        int request = slot.request();
        if (slot.piece() || aside[request]) {
            return false;
        }
        for (Level level : goal.levels()) {
            if (goal.served(level, request, slot.longest()) + goal.extra(level, slot) > 0) {
                return false;
            }
        }
        return true;
    }

    /** Another contact rules out fewer starts than the two lengths together. If all cannot rule out every start, one is free. */
    private void setAsideRoomy() {
        double[] contacts = new double[reaches.size()];
        double[] lengths = new double[reaches.size()];
        for (Slot slot : network.slots()) {
            for (int track = 0; track < slot.tracks(); track++) {
                int count = slot.piece() ? 2 : 1;
                contacts[slot.resource(track)] += count;
                lengths[slot.resource(track)] += (double) count * occupied(slot, track);
            }
        }
        for (Slot slot : network.slots()) {
            double ruledOut = 0;
            for (int track = 0; track < slot.tracks(); track++) {
                ruledOut += lengths[slot.resource(track)] + contacts[slot.resource(track)] * occupied(slot, track);
            }
            if (slot.to() - slot.from() - slot.longest() > ruledOut && isBest(slot)) {
                aside[slot.request()] = true;
                roomy.add(slot);
            }
        }
    }

    private static long occupied(Slot slot, int track) {
        return slot.before(track) + slot.longest() + slot.after(track);
    }

    /** Sets aside the requests that have a best contact in time that no other can reach, and returns how many. */
    private int setAsideUncontested() {
        Lanes contested = new Lanes(network);
        for (int resource = 0; resource < reaches.size(); resource++) {
            // The furthest that a request reaches so far, and the furthest that any other does.
            Reach furthest = null;
            long ofOthers = Long.MIN_VALUE;
            reaches.get(resource).removeIf(reach -> aside[reach.slot().request()]);
            for (Reach reach : reaches.get(resource)) {
                boolean own = furthest == null
                        || furthest.slot().request() == reach.slot().request();
                long shared = Math.min(reach.to(), furthest == null || own ? ofOthers : furthest.to());
                if (reach.from() < shared) {
                    contested.occupy(resource, reach.from(), shared);
                }
                ofOthers = Math.max(ofOthers, shared);
                furthest = furthest == null || reach.to() > furthest.to() ? reach : furthest;
            }
        }
        int before = uncontested.size();
        for (Slot slot : network.slots()) {
            if (isBest(slot)) {
                contested.earliest(slot, slot.from(), slot.longest()).ifPresent(booking -> {
                    aside[slot.request()] = true;
                    uncontested.add(booking);
                });
            }
        }
        return uncontested.size() - before;
    }

    /**
     * Returns the parts. A balanced satellite is in one only, because its losses are squared together. So are all passes that
     * nothing joins, because one sweep solves them sooner than many.
     */
    List<Network> parts() {
        BitSet joining = new BitSet();
        for (List<Reach> own : reaches) {
            Reach furthest = null;
            for (Reach reach : own) {
                if (!aside[reach.slot().request()]) {
                    if (furthest != null && reach.from() < furthest.to()) {
                        unite(reach.slot().request(), furthest.slot().request());
                        joining.set(
                                reach.slot().request(),
                                reach.track() > 0 || joining.get(reach.slot().request()));
                    }
                    furthest = furthest == null || reach.to() > furthest.to() ? reach : furthest;
                }
            }
        }
        Map<Integer, Integer> ofSatellite = new HashMap<>();
        int[] left = IntStream.range(0, aside.length)
                .filter(request -> !aside[request])
                .toArray();
        for (int request : goal.balances() ? left : new int[0]) {
            unite(request, ofSatellite.computeIfAbsent(network.satellite(request), satellite -> request));
        }
        BitSet joined = new BitSet();
        IntStream.of(left)
                .filter(request -> goal.balances() || joining.get(request) || !isOnePass(request))
                .forEach(request -> joined.set(leader(request)));
        Map<Integer, IntStream.Builder> parts = new LinkedHashMap<>();
        for (int request : left) {
            parts.computeIfAbsent(joined.get(leader(request)) ? leader(request) : -1, key -> IntStream.builder())
                    .add(request);
        }
        return parts.values().stream()
                .map(part -> network.part(part.build().toArray()))
                .toList();
    }

    private boolean isOnePass(int request) {
        List<Slot> slots = network.slots(request);
        return slots.size() == 1
                && slots.get(0).slack() == 0
                && slots.get(0).antennas() == 1
                && !slots.get(0).piece();
    }

    private void unite(int one, int other) {
        leader[leader(one)] = leader(other);
    }

    private int leader(int request) {
        while (leader[request] != request) {
            leader[request] = leader[leader[request]];
            request = leader[request];
        }
        return request;
    }

    /** Adds the contacts of the requests that were set aside to those of the parts. */
    List<Contact> complete(List<Search> searches) {

        List<Booking> all = new ArrayList<>(uncontested);
        for (Search search : searches) {
            Network part = search.network();
            for (Booking booking : search.best().bookings()) {
                int request = booking.slot().request();
                int offset = booking.slot().id() - part.slots(request).get(0).id();
                all.add(new Booking(network.slots(part.number(request)).get(offset), booking.start(), booking.end()));
            }
        }
        if (!roomy.isEmpty()) {
            placeRoomy(all);
        }
        return all.stream().map(network::contact).toList();
    }

    /** Each looks first after the last one on its antenna, so that it need not step over all those before it. */
    private void placeRoomy(List<Booking> all) {
        Lanes lanes = new Lanes(network);
        all.sort(Comparator.comparingLong(Booking::start));
        all.forEach(lanes::occupy);
        Map<String, Long> lastEnd = new HashMap<>();
        roomy.sort(Comparator.comparingLong(Slot::from));
        for (Slot slot : roomy) {
            long from = Math.max(slot.from(), lastEnd.getOrDefault(slot.window().antenna(), slot.from()));
            Booking booking = lanes.earliest(slot, from, slot.longest())
                    .or(() -> lanes.earliest(slot, slot.from(), slot.longest()))
                    .orElseThrow();
            lanes.occupy(booking);
            lastEnd.put(slot.window().antenna(), booking.end());
            all.add(booking);
        }
    }
}
