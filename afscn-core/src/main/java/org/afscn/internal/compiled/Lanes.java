package org.afscn.internal.compiled;

import java.util.Arrays;
import java.util.Optional;
import org.afscn.problem.Period;
import org.jspecify.annotations.Nullable;

/** What is busy on all resources of a network, and where that leaves room in a slot. */
public final class Lanes {
    private final Lane[] lanes;

    /** Where the next free stretch may start, after the one that {@link #freeUntil} last measured. */
    private long resume;

    public Lanes(Network network) {
        long from = Long.MAX_VALUE;
        long to = Long.MIN_VALUE;
        for (Slot slot : network.slots()) {
            from = Math.min(from, slot.from() - slot.before());
            to = Math.max(to, slot.to() + Math.max(slot.after(), slot.minGap()));
        }
        Period horizon = from <= to ? new Period(from, to) : new Period(0, 0);
        lanes = new Lane[network.resources().size()];
        Arrays.setAll(lanes, index -> new Lane(horizon));
    }

    public void clear() {
        for (Lane lane : lanes) {
            lane.clear();
        }
    }

    public void occupy(int resource, long from, long to) {
        lanes[resource].occupy(from, to);
    }

    public void occupy(Booking booking) {
        for (int track = 0; track < booking.slot().tracks(); track++) {
            occupy(booking.slot().resource(track), booking.from(track), booking.to(track));
        }
    }

    /** Frees what a booking occupied, which overlapped nothing. */
    public void vacate(Booking booking) {
        for (int track = 0; track < booking.slot().tracks(); track++) {
            lanes[booking.slot().resource(track)].vacate(booking.from(track));
        }
    }

    public boolean isFree(Booking booking) {
        return overlap(booking) == 0;
    }

    /** Returns a slot's earliest and shortest contact after all that is busy on its tracks. That takes no search. */
    public Optional<Booking> last(Slot slot) {
        long start = slot.from();
        for (int track = 0; track < slot.tracks(); track++) {
            Lane lane = lanes[slot.resource(track)];
            start = lane.size() == 0 ? start : Math.max(start, lane.end(lane.size() - 1) + slot.before(track));
        }
        return slot.to() - start < slot.shortest()
                ? Optional.empty()
                : Optional.of(new Booking(slot, start, start + slot.shortest()));
    }

    /** Returns the earliest free contact of a length in a slot, from a time on. */
    public Optional<Booking> earliest(Slot slot, long from, long length) {
        for (long start = from; slot.to() - start >= length; start = resume) {
            if (freeUntil(slot, start) - start >= length) {
                return Optional.of(new Booking(slot, start, start + length));
            }
        }
        return Optional.empty();
    }

    /** Returns the earliest of a slot's longest free contacts within two lengths, if it has any. */
    @Nullable
    Booking longest(Slot slot, long least, long most) {
        if (least > most || slot.to() - slot.from() < least || !hasRoom(slot, least)) {
            return null;
        }
        Booking found = null;
        for (long start = slot.from(); least <= most && slot.to() - start >= least; start = resume) {
            long length = Math.min(most, freeUntil(slot, start) - start);
            if (length >= least) {
                found = new Booking(slot, start, start + length);
                least = length + 1;
            }
        }
        return found;
    }

    /** Returns whether the first antenna alone leaves room for a length. In most slots that are tried, it does not. */
    private boolean hasRoom(Slot slot, long length) {
        if (slot.antennas() == 0) {
            return true;
        }
        Lane lane = lanes[slot.resource(0)];
        long from = slot.from() - slot.before();
        long block = slot.before() + length + slot.after();
        long latest = slot.to() + slot.after() - block;
        for (int next = lane.firstEndingAfter(from); next < lane.size() && lane.start(next) - from < block; next++) {
            from = lane.end(next);
            if (from > latest) {
                return false;
            }
        }
        return true;
    }

    /** Returns the latest end of a contact with this start, which is before the start if there can be none. */
    private long freeUntil(Slot slot, long start) {
        long until = slot.to();
        resume = slot.to() + 1;
        for (int track = 0; track < slot.tracks(); track++) {
            Lane lane = lanes[slot.resource(track)];
            int next = lane.firstEndingAfter(start - slot.before(track));
            if (next < lane.size() && lane.start(next) - slot.after(track) < until) {
                resume = lane.end(next) + slot.before(track);
                until = lane.start(next) - slot.after(track);
            }
        }
        return until;
    }

    /** Returns the busy time that a contact would cover. */
    public long overlap(Booking booking) {
        return overlap(booking.slot(), booking.start(), booking.length());
    }

    private long overlap(Slot slot, long start, long length) {
        long sum = 0;
        for (int track = 0; track < slot.tracks(); track++) {
            sum += lanes[slot.resource(track)].busy(start - slot.before(track), start + length + slot.after(track));
        }
        return sum;
    }

    /** Returns the earliest contact with the least overlap. Its block touches a busy period or the slot's edge. */
    Booking leastOverlapping(Slot slot) {
        long latest = slot.to() - slot.longest();
        long best = better(slot, slot.from(), latest);
        for (int track = 0; track < slot.tracks(); track++) {
            Lane lane = lanes[slot.resource(track)];
            for (int index = lane.firstEndingAfter(slot.reachFrom(track));
                    index < lane.size() && lane.start(index) < slot.reachTo(track);
                    index++) {
                best = better(slot, best, Math.max(slot.from(), lane.start(index) - slot.after() - slot.longest()));
                best = better(slot, best, Math.min(latest, lane.end(index) + slot.before()));
            }
        }
        return new Booking(slot, best, best + slot.longest());
    }

    private long better(Slot slot, long one, long other) {
        long difference = overlap(slot, one, slot.longest()) - overlap(slot, other, slot.longest());
        return difference < 0 || (difference == 0 && one < other) ? one : other;
    }
}
