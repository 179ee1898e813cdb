package org.afscn.internal.builder;

import java.util.Arrays;

/** For each 64-minute word of a timeline, the placed requests that occupy some of it. */
final class Occupants {
    /** Few words have more occupants. Reading this many always, empty or not, saves a mispredicted branch. */
    private static final int USUAL = 4;

    /** Word {@code w} has the entries from {@code first[w]} up to {@code end[w]}. Unused entries have no minutes. */
    final int[] first;

    final int[] end;
    final int[] request;
    final long[] minutes;

    Occupants(Watchers watchers) {
        first = new int[watchers.first.length];
        for (int word = 1; word < first.length; word++) {
            first[word] = first[word - 1] + Math.max(USUAL, watchers.first[word] - watchers.first[word - 1]);
        }
        end = first.clone();
        request = new int[first[first.length - 1]];
        minutes = new long[request.length];
    }

    void clear() {
        System.arraycopy(first, 0, end, 0, end.length);
        Arrays.fill(minutes, 0);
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
            minutes[last] = 0;
        }
    }

    /** Writes into {@code view} what the requests with a key below {@code limit} occupy of {@code [from, to)}. */
    void reveal(int from, int to, int[] key, int limit, Occupancy view) {
        for (int word = from >> 6; word << 6 < to; word++) {
            view.words[word] = occupied(word, key, limit);
        }
    }

    private long occupied(int word, int[] key, int limit) {
        int entry = first[word];
        long occupied = seen(entry, key, limit)
                | seen(entry + 1, key, limit)
                | seen(entry + 2, key, limit)
                | seen(entry + 3, key, limit);
        if (entry + USUAL < end[word]) {
            for (entry += USUAL; entry < end[word]; entry++) {
                occupied |= seen(entry, key, limit);
            }
        }
        return occupied;
    }

    private long seen(int entry, int[] key, int limit) {
        return minutes[entry] & ((key[request[entry]] - limit) >> 31);
    }
}
