package org.afscn.internal.builder;

/** For each 64-minute word of a timeline, the placed requests that occupy some of it. */
final class Occupants {
    /** A word has at most as many occupants as watchers, so it uses the same range of entries. */
    final int[] first;

    final int[] end;
    final int[] request;
    final long[] minutes;

    Occupants(Watchers watchers) {
        first = watchers.first;
        end = first.clone();
        request = new int[watchers.request.length];
        minutes = new long[request.length];
    }

    void add(int occupant, int from, int to) {
        for (int word = from >> 6; Math.max(from, word << 6) < to; word++) {
            int entry = end[word]++;
            request[entry] = occupant;
            minutes[entry] = Watchers.minutesIn(word, from, to);
        }
    }

    void remove(int occupant, int from, int to) {
        for (int word = from >> 6; Math.max(from, word << 6) < to; word++) {
            int last = --end[word];
            int entry = last;
            while (request[entry] != occupant) {
                entry--;
            }
            request[entry] = request[last];
            minutes[entry] = minutes[last];
        }
    }

    /** Writes into {@code view} what the requests with a key below {@code limit} occupy of {@code [from, to)}. */
    void reveal(int from, int to, int[] key, int limit, Occupancy view) {
        for (int word = from >> 6; word << 6 < to; word++) {
            long occupied = 0;
            for (int entry = first[word]; entry < end[word]; entry++) {
                occupied |= minutes[entry] & ((key[request[entry]] - limit) >> 31);
            }
            view.words[word] = occupied;
        }
    }
}
