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
 */
final class Suspects {
    /** Up to this distance it is cheaper to ask each passed request than to place the shifted one again. */
    private static final int SHORT_SHIFT = 8;

    final RequestSet requests;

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
    }

    /** Notes a shift that is about to be made. */
    void beforeShift(int from, int to) {
        int request = order[from];
        int start = assignment.start[request];
        if (from < to) {
            // Any block that appears and hits this one belongs to a request that loses sight of this one.
            if (vanished(start, assignment.end(request), key[request], key[order[to]])) {
                requests.add(request);
            }
        } else if (requests.contains(request) || mayImprove(request, from, to)) {
            requests.add(request);
            appeared(start, assignment.end(request), key[order[to]] - 1, key[request] - 1);
        }
    }

    private boolean mayImprove(int request, int from, int to) {
        int first = timeline.firstOption[request];
        boolean fitted = assignment.cost[request] == 0;
        if (fitted && assignment.option[request] == first && assignment.start[request] == timeline.earliest[first]) {
            return false;
        }
        if (from - to > SHORT_SHIFT) {
            return true;
        }
        int end = fitted ? assignment.option[request] + 1 : timeline.firstOption[request + 1];
        int touched = 0;
        for (int position = to; position < from; position++) {
            int blockStart = assignment.start[order[position]];
            int blockEnd = assignment.end(order[position]);
            for (int option = first; option < end; option++) {
                touched |= (timeline.earliest[option] - blockEnd) & (blockStart - timeline.end(option));
            }
        }
        return touched < 0;
    }

    /** Notes that the block {@code [from, to)} has appeared to the requests with a key in {@code (after, upTo]}. */
    void appeared(int from, int to, int after, int upTo) {
        for (int word = from >> 6; word << 6 < to; word++) {
            long block = Watchers.minutesIn(word, from, to);
            for (int entry = occupants.first[word]; entry < occupants.end[word]; entry++) {
                int request = occupants.request[entry];
                if ((isBetween(request, after, upTo) & intersect(block, occupants.minutes[entry])) < 0) {
                    requests.add(request);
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
                    requests.add(request);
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
