package org.afscn.internal.compiled;

import java.util.List;

/** A contact in a slot. */
public record Booking(Slot slot, long start, long end) {
    public long length() {
        return end - start;
    }

    /** Returns the length of some contacts together. */
    public static long length(List<Booking> contacts) {
        long length = 0;
        for (int piece = 0; piece < contacts.size(); piece++) {
            length += contacts.get(piece).length();
        }
        return length;
    }

    /** Returns when it begins to occupy a track. */
    public long from(int track) {
        return start - slot.before(track);
    }

    /** Returns when it ceases to. */
    public long to(int track) {
        return end + slot.after(track);
    }
}
