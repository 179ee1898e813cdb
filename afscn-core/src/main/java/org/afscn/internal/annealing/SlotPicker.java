package org.afscn.internal.annealing;

import java.util.stream.IntStream;
import org.afscn.internal.pricing.PriceMap;
import org.afscn.internal.pricing.Tune;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Draws the slots at which moves aim. It favours requests that lack something, and slots that are cheap. */
final class SlotPicker {
    private static final int REQUEST_DRAWS = (int) Tune.of("rd", 2);
    private static final int SLOT_DRAWS = (int) Tune.of("sd", 2);

    private final Slots slots;
    private final Agenda agenda;
    private final UniformRandomProvider random;
    private final int[] placeable;
    private @Nullable PriceMap prices;
    private boolean keeping;

    SlotPicker(Slots slots, Agenda agenda, UniformRandomProvider random) {
        this.slots = slots;
        this.agenda = agenda;
        this.random = random;
        placeable = IntStream.range(0, slots.network().size())
                .filter(request -> slots.singles(request).length + slots.pieces(request).length > 0)
                .toArray();
    }

    boolean isEmpty() {
        return placeable.length == 0;
    }

    void aim(Level level, PriceMap current) {
        prices = current;
        keeping = level == Level.CHANGES;
    }

    /** Draws a request, and a slot of it. */
    Slot slot() {
        int request = placeable[random.nextInt(placeable.length)];
        for (int draw = keeping ? -8 : 1; draw < REQUEST_DRAWS && isContent(request); draw++) {
            request = placeable[random.nextInt(placeable.length)];
        }
        return slot(request);
    }

    private boolean isContent(int request) {
        return keeping
                ? keptSlot(request) == null
                        || (agenda.isPlaced(2 * request)
                                && agenda.slot(2 * request).kept())
                : agenda.isPlaced(2 * request);
    }

    Slot slot(int request) {
        Slot kept = keeping ? keptSlot(request) : null;
        if (kept != null && random.nextInt(4) > 0) {
            return kept;
        }
        Slot best = anySlot(request);
        double least = cost(best);
        for (int draw = 1; draw < SLOT_DRAWS; draw++) {
            Slot slot = anySlot(request);
            double cost = cost(slot);
            best = cost < least ? slot : best;
            least = Math.min(least, cost);
        }
        return best;
    }

    @Nullable
    Slot keptSlot(int request) {
        Slot[] pieces = slots.pieces(request);
        if (pieces.length > 1 && pieces[1].kept()) {
            return pieces[random.nextInt(2)];
        }
        Slot[] singles = slots.singles(request);
        return singles.length > 0 && singles[0].kept() ? singles[0] : null;
    }

    private Slot anySlot(int request) {
        Slot[] singles = slots.singles(request);
        int drawn = random.nextInt(singles.length + slots.pieces(request).length);
        return drawn < singles.length ? singles[drawn] : slots.pieces(request)[drawn - singles.length];
    }

    /** Returns the price of a contact somewhere in a slot, for each nanosecond of it. */
    private double cost(Slot slot) {
        long start = slot.from() + (long) (random.nextDouble() * (slot.to() - slot.from() - slot.longest()));
        double price = 0;
        for (int track = 0; track < slot.antennas() && prices != null; track++) {
            price +=
                    prices.price(slot.resources()[track], start - slot.before(), start + slot.longest() + slot.after());
        }
        return price / Math.max(1, slot.longest());
    }
}
