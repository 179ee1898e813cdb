package org.afscn.internal.builder;

/**
 * The requests whose placement may be out of date. A request sees the blocks of those before it, and two rules say
 * when a change in that view can matter:
 *
 * <ul>
 *   <li>A block that <em>appears</em> makes no start better, so it matters only if it hits the request's own block.
 *   <li>A block that <em>vanishes</em> matters only if it touched a start that the request tried: those before its own
 *       if it fitted, and all of them otherwise.
 * </ul>
 *
 * <p>Each suspect has a set of options to try again. Any other option that it tried is no better than it was.
 */
final class Suspects {
    /** Up to this distance it is cheaper to ask each passed request than to place the shifted one again. */
    private static final int SHORT_SHIFT = 8;

    private static final long EVERY_OPTION = -1;

    final RequestSet requests;

    /** By request: bit {@code o % 64} is set if option {@code o} is to be tried again. */
    private final long[] options;

    private final Timeline timeline;
    private final Watchers watchers;
    private final Occupants occupants;
    private final Assignment assignment;
    private final int[] order;
    private final int[] key;

    Suspects(Timeline timeline, Watchers watchers, Occupants occupants, Assignment assignment, Order order) {
        this.timeline = timeline;
        this.watchers = watchers;
        this.occupants = occupants;
        this.assignment = assignment;
        this.order = order.requests;
        key = order.key;
        requests = new RequestSet(key.length);
        options = new long[key.length];
    }

    private void add(int request, long doubtful) {
        options[request] = requests.contains(request) ? options[request] | doubtful : doubtful;
        requests.add(request);
    }

    long optionsOf(int request) {
        return options[request];
    }

    /** Notes a shift that is about to be made. */
    void beforeShift(int from, int to) {
        int request = order[from];
        int start = assignment.start[request];
        if (from < to) {
            // Any block that appears and hits this one belongs to a request that loses sight of this one.
            if (vanished(start, assignment.end(request), key[request], key[order[to]])) {
                add(request, 1L << assignment.option[request]);
            }
            return;
        }
        // A block that fitted, and is beyond doubt, hits none of those that it passes.
        if (assignment.cost[request] > 0 || requests.contains(request)) {
            appeared(start, assignment.end(request), key[order[to]] - 1, key[request] - 1);
        }
        long doubtful = mayImprove(request, from, to);
        if (doubtful != 0) {
            add(request, doubtful);
        }
    }

    /** Returns the options that may be better for a request once it no longer sees those that it passes. */
    private long mayImprove(int request, int from, int to) {
        int first = timeline.firstOption[request];
        boolean fitted = assignment.cost[request] == 0;
        if (fitted && assignment.option[request] == first && assignment.start[request] == timeline.earliest[first]) {
            return 0;
        }
        if (from - to > SHORT_SHIFT) {
            return EVERY_OPTION;
        }
        int end = fitted ? assignment.option[request] + 1 : timeline.firstOption[request + 1];
        long touched = 0;
        for (int position = to; position < from; position++) {
            int blockStart = assignment.start[order[position]];
            int blockEnd = assignment.end(order[position]);
            for (int option = first; option < end; option++) {
                int touches = (timeline.earliest[option] - blockEnd) & (blockStart - timeline.end(option));
                touched |= (touches >> 31) & (1L << option);
            }
        }
        return touched;
    }

    /** Notes that the block {@code [from, to)} has appeared to the requests with a key in {@code (after, upTo]}. */
    void appeared(int from, int to, int after, int upTo) {
        for (int word = from >> 6; word << 6 < to; word++) {
            long block = Watchers.minutesIn(word, from, to);
            for (int entry = occupants.first[word]; entry < occupants.end[word]; entry++) {
                int request = occupants.request[entry];
                if ((isBetween(request, after, upTo) & intersect(block, occupants.minutes[entry])) < 0) {
                    add(request, 1L << assignment.option[request]);
                }
            }
        }
    }

    /** As {@link #appeared}, for a block that has vanished. Returns whether it may matter to anyone. */
    boolean vanished(int from, int to, int after, int upTo) {
        boolean matters = false;
        for (int word = from >> 6; word << 6 < to; word++) {
            long block = Watchers.minutesIn(word, from, to);
            for (int entry = watchers.first[word]; entry < watchers.first[word + 1]; entry++) {
                int request = watchers.request[entry];
                int option = watchers.option[entry];
                int tried = (option - assignment.option[request] - 1) | -assignment.cost[request];
                if ((tried & isBetween(request, after, upTo) & intersect(block, watchers.minutes[entry])) < 0
                        && !liesBeyondOwnBlock(request, option, from)) {
                    add(request, 1L << option);
                    matters = true;
                }
            }
        }
        return matters;
    }

    private boolean liesBeyondOwnBlock(int request, int option, int from) {
        return assignment.cost[request] == 0 && assignment.option[request] == option && from >= assignment.end(request);
    }

    // These two answer in the sign bit, so that several tests share one rarely taken branch.

    private int isBetween(int request, int after, int upTo) {
        return (after - key[request]) & ~(upTo - key[request]);
    }

    private static int intersect(long some, long other) {
        return -Long.bitCount(some & other);
    }
}
