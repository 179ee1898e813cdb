package org.afscn.internal.solver.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Slot;

/**
 * Antennas that no request can tell apart. They act as one resource, the first of them, which holds as many blocks as the pool
 * has antennas. That spares the search their symmetry. Dealing the blocks out changes no time, so what holds of the satellites
 * still does. An antenna that is part of an array cannot be dealt freely, and is a pool of one.
 */
final class Pools {
    /** What makes two antennas' slots the same. An array's names its antenna, and so equals no other. */
    private record Likeness(
            int request, long from, long to, long shortest, long longest, boolean piece, int arrayAntenna) {}

    /** By resource, the members of its pool, or none if it is not the first of one. */
    private final List<List<Integer>> members = new ArrayList<>();

    /** By resource, the slots on it, which are in the same order on all antennas of a pool. */
    private final List<List<Slot>> slots = new ArrayList<>();

    /** By slot, its place in that order. */
    private final int[] places;

    Pools(Network network) {
        places = new int[network.slots().size()];
        network.resources().forEach(resource -> slots.add(new ArrayList<>()));
        for (Slot slot : network.slots()) {
            for (int track = slot.antennas() - 1; track >= 0 && !slot.kept(); track--) {
                places[slot.id()] = slots.get(slot.resource(track)).size();
                slots.get(slot.resource(track)).add(slot);
            }
        }
        Map<List<Likeness>, Integer> firsts = new HashMap<>();
        for (int resource = 0; resource < slots.size(); resource++) {
            List<Likeness> terms = new ArrayList<>();
            for (Slot slot : slots.get(resource)) {
                terms.add(new Likeness(
                        slot.request(),
                        slot.from(),
                        slot.to(),
                        slot.shortest(),
                        slot.longest(),
                        slot.piece(),
                        slot.antennas() > 1 ? resource : -1));
            }
            Integer first = terms.isEmpty() ? null : firsts.putIfAbsent(terms, resource);
            members.add(new ArrayList<>(1));
            members.get(first == null ? resource : first).add(resource);
        }
    }

    /** Returns the resources that one stands for. */
    List<Integer> members(int resource) {
        return members.get(resource);
    }

    /** Returns whether a slot stands for its twins on the other antennas of its pool. */
    boolean stands(Slot slot) {
        return !slot.kept()
                && (slot.antennas() == 0 || !members.get(slot.resource(0)).isEmpty());
    }

    /**
     * Deals blocks out to the antennas. In order of time, each goes to the antenna that is free first. That keeps as many
     * antennas busy as there are blocks, or all of them, so the antennas overlap no more than the pool did.
     */
    List<Booking> deal(List<Booking> pooled) {
        long[] busyUntil = new long[members.size()];
        Arrays.fill(busyUntil, Long.MIN_VALUE);
        pooled.sort(Comparator.comparingLong(booking -> booking.from(0)));
        pooled.replaceAll(booking -> {
            if (booking.slot().antennas() == 0) {
                return booking;
            }
            int antenna = Collections.min(
                    members.get(booking.slot().resource(0)), Comparator.comparingLong(one -> busyUntil[one]));
            busyUntil[antenna] = Math.max(busyUntil[antenna], booking.to(0));
            return new Booking(slots.get(antenna).get(places[booking.slot().id()]), booking.start(), booking.end());
        });
        return pooled;
    }
}
