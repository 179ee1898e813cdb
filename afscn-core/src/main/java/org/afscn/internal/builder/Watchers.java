package org.afscn.internal.builder;

import java.util.Arrays;
import java.util.stream.IntStream;

/** For each 64-minute word of a timeline, the options that can occupy some of it. */
final class Watchers {
    private static final long MOST_ENTRIES = 1 << 22;

    /** Word {@code w} has the entries from {@code first[w]} up to {@code first[w + 1]}. */
    final int[] first;

    /** By entry: the option, its request, and the minutes of the word that it can occupy. */
    final int[] option;

    final int[] request;
    final long[] minutes;

    /** The entries again, by option: those of option {@code o} are from {@code firstOf[o]} up to the next one's. */
    final int[] byOption;

    final int[] firstOf;

    Watchers(Timeline timeline) {
        first = new int[timeline.words() + 1];
        for (int o = 0; o < timeline.length.length; o++) {
            for (int word = timeline.earliest[o] >> 6; word << 6 < timeline.end(o); word++) {
                first[word + 1]++;
            }
        }
        Arrays.parallelPrefix(first, Integer::sum);
        option = new int[first[timeline.words()]];
        request = new int[option.length];
        minutes = new long[option.length];
        byOption = new int[option.length];
        firstOf = new int[timeline.length.length + 1];
        int[] next = first.clone();
        for (int r = 0; r < timeline.day.size(); r++) {
            for (int o = timeline.firstOption[r]; o < timeline.firstOption[r + 1]; o++) {
                firstOf[o + 1] = firstOf[o];
                for (int word = timeline.earliest[o] >> 6; word << 6 < timeline.end(o); word++) {
                    int entry = next[word]++;
                    byOption[firstOf[o + 1]++] = entry;
                    option[entry] = o;
                    request[entry] = r;
                    minutes[entry] = minutesIn(word, timeline.earliest[o], timeline.end(o));
                }
            }
        }
    }

    /** Returns false for the rare day with so many long windows that the index would take over 100 MB. */
    static boolean fitInMemory(Timeline timeline) {
        return IntStream.range(0, timeline.length.length)
                        .mapToLong(option -> (timeline.end(option) - timeline.earliest[option]) / 64 + 2)
                        .sum()
                <= MOST_ENTRIES;
    }

    /** Returns the part of {@code [from, to)} that lies in a word which it touches, as bits. */
    static long minutesIn(int word, int from, int to) {
        int base = word << 6;
        return Occupancy.lowBits(Math.min(64, to - base)) & (-1L << Math.max(0, from - base));
    }
}
