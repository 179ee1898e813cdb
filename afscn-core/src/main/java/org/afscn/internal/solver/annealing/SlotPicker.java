package org.afscn.internal.solver.annealing;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.solver.shared.PriceMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Draws the contacts at which moves aim. It favours requests that lack something, and places that are cheap. */
final class SlotPicker {
    /** The draws that look for a bumped request. More would neglect the contacts that could make room. */
    private static final int REQUEST_DRAWS = 2;

    /** Few requests are away from their earlier place, so it takes more draws to find one. */
    private static final int REQUEST_DRAWS_TO_KEEP = 10;

    /** The most contacts of a request among which a move aims at the cheapest. */
    private static final int SLOT_DRAWS = 12;

    /** The chance that a move aims at a request's earlier place, while those are to be kept. The others make way for such moves. */
    static final double BACK = 0.75;

    /** On a large day the requests are drawn from so many neighbours in time, so that a move finds its data in the cache. */
    private static final int BAND = 512;

    /** That band moves on by one request after so many draws. */
    private static final int DRAWS_PER_ADVANCE = 4;

    private final Goal goal;
    private final Network network;
    private final Agenda agenda;
    private final UniformRandomProvider random;
    private final int[] placeable;
    private @Nullable PriceMap guide;
    private boolean keeping;
    private long draws;

    SlotPicker(Goal goal, Agenda agenda, UniformRandomProvider random) {
        this.goal = goal;
        this.agenda = agenda;
        this.random = random;
        network = goal.network();
        placeable = IntStream.range(0, network.size())
                .filter(request -> network.singles(request).length + network.pieces(request).length > 0)
                .boxed()
                .sorted(Comparator.comparingLong(request -> network.size() <= BAND
                        ? 0
                        : network.slots(request).get(0).from()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    boolean isEmpty() {
        return placeable.length == 0;
    }

    void aim(Level level, PriceMap current) {
        guide = current;
        keeping = level == Level.CHANGES;
    }

    /** Draws a request, and a contact for it. */
    Booking draw() {
        int request = anyRequest();
        for (int draw = 1; draw < (keeping ? REQUEST_DRAWS_TO_KEEP : REQUEST_DRAWS) && isContent(request); draw++) {
            request = anyRequest();
        }
        Optional<Booking> back = keeping && random.nextDouble() < BACK ? earlier(request) : Optional.empty();
        return back.isPresent() ? back.get() : cheap(request);
    }

    private int anyRequest() {
        long first = placeable.length <= BAND ? 0 : draws++ / DRAWS_PER_ADVANCE;
        return placeable[(int) ((first + random.nextInt(Math.min(BAND, placeable.length))) % placeable.length)];
    }

    private boolean isContent(int request) {
        return keeping
                ? earlier(request).isEmpty()
                        || (agenda.isServed(request)
                                && agenda.slot(Nodes.first(request)).kept())
                : agenda.isServed(request);
    }

    /** Draws a few contacts of a request, and returns the cheapest. */
    private Booking cheap(int request) {
        Booking best = anyIn(anySlot(request));
        double least = cost(best);
        for (int left = random.nextInt(SLOT_DRAWS); left > 0; left--) {
            Booking other = anyIn(anySlot(request));
            double cost = cost(other);
            best = cost < least ? other : best;
            least = Math.min(least, cost);
        }
        return best;
    }

    private Booking anyIn(Slot slot) {
        long length = random.nextBoolean() ? slot.shortest() : slot.longest();
        long start = slot.from() + (long) ((slot.to() - slot.from() - length) * random.nextDouble());
        return new Booking(slot, start, start + length);
    }

    /** Returns one of the contacts that a request had in the earlier schedule, and may keep. */
    Optional<Booking> earlier(int request) {
        Slot[] pieces = network.pieces(request);
        Slot[] singles = network.singles(request);
        if (pieces.length > 1 && pieces[1].kept()) {
            return Optional.of(anyIn(pieces[random.nextInt(2)]));
        }
        return singles.length > 0 && singles[0].kept() ? Optional.of(anyIn(singles[0])) : Optional.empty();
    }

    private Slot anySlot(int request) {
        Slot[] singles = network.singles(request);
        int drawn = random.nextInt(singles.length + network.pieces(request).length);
        return drawn < singles.length ? singles[drawn] : network.pieces(request)[drawn - singles.length];
    }

    /** Returns what the request would pay and lose with a contact, or with two such pieces. */
    private double cost(Booking contact) {
        Slot slot = contact.slot();
        PriceMap prices = requireNonNull(guide);
        int pieces = slot.piece() ? 2 : 1;
        return pieces * prices.price(slot, contact.start(), contact.end())
                + (goal.countsTime(Level.VALUE)
                        ? prices.worth(slot.request()) * goal.unserved(slot.request(), pieces * contact.length())
                        : 0);
    }
}
