package org.afscn.internal.greedy;

import java.util.Arrays;

/** The periods in which one antenna or satellite is busy, in order. Those that overlap are joined. */
final class Lane {
    private long[] starts = new long[4];
    private long[] ends = new long[4];
    private int size;

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    long start(int index) {
        return starts[index];
    }

    long end(int index) {
        return ends[index];
    }

    /** Returns the index of the first period that ends after a time, which is {@link #size} if none does. */
    int firstEndingAfter(long time) {
        int low = 0;
        for (int count = size + 1; count > 1; count -= count / 2) {
            low += ends[low + count / 2 - 1] <= time ? count / 2 : 0;
        }
        return low;
    }

    /** Returns how much of a period is busy. */
    long busy(long from, long to) {
        long sum = 0;
        for (int index = firstEndingAfter(from); index < size && starts[index] < to; index++) {
            sum += Math.min(to, ends[index]) - Math.max(from, starts[index]);
        }
        return sum;
    }

    /** Makes a period busy, which is not empty. */
    void occupy(long from, long to) {
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
            ends = Arrays.copyOf(ends, 2 * size);
        }
        int first = firstEndingAfter(from);
        int next = first;
        for (; next < size && starts[next] < to; next++) {
            from = Math.min(from, starts[next]);
            to = Math.max(to, ends[next]);
        }
        moveTail(next, first + 1);
        starts[first] = from;
        ends[first] = to;
    }

    /** Frees the period that was occupied from a time on, and that overlapped no other. */
    void vacate(long from) {
        int index = firstEndingAfter(from);
        moveTail(index + 1, index);
    }

    private void moveTail(int from, int to) {
        System.arraycopy(starts, from, starts, to, size - from);
        System.arraycopy(ends, from, ends, to, size - from);
        size += to - from;
    }
}
