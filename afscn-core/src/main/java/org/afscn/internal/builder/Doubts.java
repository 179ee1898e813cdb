package org.afscn.internal.builder;

/** A queue of requests by key, each with the options to try again: bit {@code o % 64} stands for option {@code o}. */
final class Doubts {
    static final long EVERY_OPTION = -1;

    private final int[] key;
    private final long[] options;

    /** Unordered, because it holds a handful, and keys change while it fills. */
    private final int[] requests;

    private int size;

    Doubts(int[] key) {
        this.key = key;
        options = new long[key.length];
        requests = new int[key.length + 1];
    }

    boolean isEmpty() {
        return size == 0;
    }

    boolean contains(int request) {
        return options[request] != 0;
    }

    /** Adds at least one option. */
    void add(int request, long doubtful) {
        requests[size] = request;
        size += Long.numberOfTrailingZeros(options[request]) >> 6;
        options[request] |= doubtful;
    }

    /** Takes the first request out of the queue. Its options stay until they are {@linkplain #settle settled}. */
    int next() {
        long first = Long.MAX_VALUE;
        for (int i = 0; i < size; i++) {
            long lower = ((long) key[requests[i]] << 32 | i) - first;
            first += lower & (lower >> 63);
        }
        int request = requests[(int) first];
        requests[(int) first] = requests[--size];
        return request;
    }

    /** Returns a request's doubtful options, and forgets them. */
    long settle(int request) {
        long doubtful = options[request];
        options[request] = 0;
        return doubtful;
    }

    void clear() {
        while (size > 0) {
            settle(requests[--size]);
        }
    }
}
