package org.afscn.internal.compiled;

import org.afscn.problem.Window;

/**
 * Where a request can have a single contact, or one of two pieces: a part of a window without downtimes. A contact occupies one
 * resource on each of the slot's <em>tracks</em>, for its own time and a margin on either side.
 *
 * @param id its index among the network's slots
 * @param from the earliest start
 * @param to the latest end
 * @param longest no more than the slot has room for
 * @param whole the length that its window would give a single contact, were there room
 * @param resources by track, antennas first
 * @param antennas how many of those are antennas
 * @param before for how long before a contact its antennas are occupied
 * @param after for how long after it
 * @param minGap for how long after it the track that is no antenna is occupied
 * @param kept whether this is exactly a contact of the earlier schedule, and so lies in a window that has a slot of its own
 */
@SuppressWarnings("ArrayRecordComponent") // Two slots are equal only if they are the same.
public record Slot(
        int id,
        int request,
        Window window,
        long from,
        long to,
        long shortest,
        long longest,
        long whole,
        int[] resources,
        int antennas,
        long before,
        long after,
        long minGap,
        boolean piece,
        boolean kept) {
    public int tracks() {
        return resources.length;
    }

    public int resource(int track) {
        return resources[track];
    }

    /** Returns the track of one of the resources. */
    public int track(int resource) {
        int track = 0;
        while (resources[track] != resource) {
            track++;
        }
        return track;
    }

    public long before(int track) {
        return track < antennas ? before : 0;
    }

    public long after(int track) {
        return track < antennas ? after : minGap;
    }

    /** Returns the first time at which a contact can occupy a track. */
    public long reachFrom(int track) {
        return from - before(track);
    }

    /** Returns the time until which a contact can occupy a track. */
    public long reachTo(int track) {
        return to + after(track);
    }

    /** Returns how far either end of a contact can move. It is 0 for a <em>fixed pass</em>. */
    public long slack() {
        return to - from - shortest;
    }

    public boolean isElastic() {
        return shortest < longest;
    }

    /** Returns this slot with other numbers, and a limit on the length. */
    public Slot renumbered(int newId, int newRequest, int[] newResources, long atMost) {
        return new Slot(
                newId,
                newRequest,
                window,
                from,
                to,
                shortest,
                atMost,
                whole,
                newResources,
                antennas,
                before,
                after,
                minGap,
                piece,
                kept);
    }
}
