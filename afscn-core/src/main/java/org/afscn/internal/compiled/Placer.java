package org.afscn.internal.compiled;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the place for one request among those before it, which never move.
 *
 * <ol>
 *   <li>It takes the first slot in which it fits whole, at the earliest start.
 *   <li>If there is none and double booking is allowed, it goes where it overlaps least.
 *   <li>Otherwise it gets the longest free stretch that it may shrink to, or two pieces if they serve it for longer. The
 *       first piece is the longest stretch that leaves enough to ask for a second, which is the longest that then remains.
 * </ol>
 *
 * Of equal places it takes the first slot's, and there the earliest.
 */
public record Placer(Goal goal, Lanes lanes) {
    /** Returns a request's contacts, which are none if it is bumped. It leaves their time free. */
    public List<Booking> find(int request) {

        Booking single = null;
        for (Slot slot : goal.network().singles(request)) {

            single = longer(single, slot, Math.min(slot.whole(), length(single) + 1), slot.whole());
            if (single != null && single.slot().id() == slot.id() && single.length() == slot.whole()) {
                return List.of(single);
            }
        }
        if (goal.doubleBooks()) {
            return leastOverlapping(request);
        }
        List<Booking> pair = split(request, length(single) + 1);
        return single == null || !pair.isEmpty() ? pair : List.of(single);
    }

    private List<Booking> leastOverlapping(int request) {
        List<Booking> best = List.of();
        long least = Long.MAX_VALUE;
        for (Slot slot : goal.network().singles(request)) {
            Booking booking = lanes.leastOverlapping(slot);
            long overlap = lanes.overlap(booking);
            best = overlap < least ? List.of(booking) : best;
            least = Math.min(least, overlap);
        }
        return best;
    }

    /** Returns two pieces of at least a length together, or none. */
    private List<Booking> split(int request, long least) {
        long asked = goal.asked(request);
        Booking first = longestPiece(request, 0, asked);
        if (first == null) {
            return List.of();
        }
        lanes.occupy(first);
        Booking second = longestPiece(
                request, Math.max(least, goal.network().leastOfPair(request)) - first.length(), asked - first.length());
        lanes.vacate(first);
        return second == null ? List.of() : List.of(first, second);
    }

    private @Nullable Booking longestPiece(int request, long least, long most) {
        Booking piece = null;
        for (Slot slot : goal.network().pieces(request)) {
            piece = longer(piece, slot, Math.max(least, length(piece) + 1), Math.min(most, slot.longest()));
        }
        return piece;
    }

    /** Returns the longest contact of a slot within two lengths, or else the one so far. */
    private @Nullable Booking longer(@Nullable Booking soFar, Slot slot, long least, long most) {
        Booking found = lanes.longest(slot, Math.max(least, slot.shortest()), most);
        return found == null ? soFar : found;
    }

    private static long length(@Nullable Booking booking) {
        return booking == null ? 0 : booking.length();
    }
}
