package org.afscn.internal.paper.builder;

import java.util.stream.IntStream;

/**
 * Follows a permutation by placing again, in permutation order, only the {@link DirtyRequests}. A request that moves
 * makes dirty the later ones that can see it.
 *
 * <p>When steps move many requests, as SWO's do, one full build is quicker than following each change. The schedule
 * then builds and compares, until steps become small again. Both ways give the same placements.
 */
final class IncrementalSchedule extends LiveSchedule {
    /** Following one change takes about as long as building the schedule of this many requests. */
    private static final int REQUESTS_PER_CHANGE = 24;

    /** The number of steps over which changes are averaged. */
    private static final int MEMORY = 16;

    final Assignment assignment;
    private final GreedyBuilder builder;
    private final Occupants occupants;
    private final DirtyRequests dirty;
    private final Reassignment reassignment;
    private final RequestSet troubleMakers;

    /** The requests that this step has changed, and where they were. */
    private final int[] changed;

    private int changes;
    private final Assignment before;
    private final int mostRecentChanges;
    private int recentChanges;
    private boolean building;
    private int stepValue;

    IncrementalSchedule(GreedyBuilder builder, Watchers watchers, int[] permutation) {
        this(builder, watchers, permutation, new Assignment(builder.timeline, builder.objective));
    }

    private IncrementalSchedule(GreedyBuilder builder, Watchers watchers, int[] permutation, Assignment assignment) {
        super(permutation, assignment.cost);
        this.builder = builder;
        this.assignment = assignment;
        value = builder.build(permutation);
        assignment.copyFrom(builder.assignment);
        occupants = new Occupants(watchers);
        dirty = new DirtyRequests(builder.timeline, watchers, occupants, assignment, order);
        reassignment = new Reassignment(builder, occupants, assignment, order);
        troubleMakers = new RequestSet(permutation.length);
        changed = new int[permutation.length];
        before = new Assignment(builder.timeline, builder.objective);
        mostRecentChanges = MEMORY * Math.max(4, permutation.length / REQUESTS_PER_CHANGE);
        for (int request : permutation) {
            enter(request);
        }
    }

    @Override
    public void shift(int from, int to) {
        if (!building) {
            dirty.beforeShift(from, to);
        }
        order.shift(from, to);
    }

    @Override
    public int evaluate(int limit) {
        stepValue = building ? builder.build(order.requests) : followChanges(limit);
        return stepValue;
    }

    private int followChanges(int limit) {
        int total = value;
        while (!dirty.worklist.isEmpty()) {
            int request = dirty.worklist.next();
            int oldCost = cost(request);
            placeAgain(request);
            total = Math.addExact(total, cost(request) - oldCost);
            if (cost(request) > oldCost && total > limit && finalCostUpTo(request) > limit) {
                dirty.worklist.clear();
            }
        }
        return total;
    }

    private void placeAgain(int request) {
        before.copy(request, assignment);
        reassignment.assign(request, dirty.worklist.settle(request));
        boolean moved = assignment.isElsewhereIn(before, request);
        if (moved || cost(request) != before.cost[request]) {
            changed[changes++] = request;
            occupants.remove(request, before.start[request], before.end(request));
            enter(request);
        }
        if (moved) {
            int key = order.key[request];
            dirty.vanished(before.start[request], before.end(request), key, Integer.MAX_VALUE);
            dirty.appeared(assignment.start[request], assignment.end(request), key, Integer.MAX_VALUE);
        }
    }

    private void enter(int request) {
        dirty.tried.update(request);
        occupants.add(request, assignment.start[request], assignment.end(request));
        if (cost(request) > 0) {
            troubleMakers.add(request);
        } else {
            troubleMakers.remove(request);
        }
    }

    /** Returns the cost of the requests up to this one, which the rest of the step cannot change. */
    private int finalCostUpTo(int request) {
        int sum = 0;
        for (int i = 0; i < troubleMakers.size(); i++) {
            int other = troubleMakers.get(i);
            sum += cost(other) & ~((order.key[request] - order.key[other]) >> 31);
        }
        return sum;
    }

    @Override
    public boolean changed() {
        if (building) {
            return assignment.countDifferences(builder.assignment) > 0;
        }
        for (int i = 0; i < changes; i++) {
            if (assignment.isElsewhereIn(before, changed[i])) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void keep() {
        order.keep();
        value = stepValue;
        int count = countChanges();
        if (building) {
            assignment.copyFrom(builder.assignment);
        }
        endStep(count);
    }

    @Override
    public void undo() {
        order.undo();
        for (int i = 0; i < changes; i++) {
            int request = changed[i];
            occupants.remove(request, assignment.start[request], assignment.end(request));
            assignment.copy(request, before);
            enter(request);
        }
        endStep(countChanges());
    }

    private int countChanges() {
        return building ? assignment.countDifferences(builder.assignment) : changes;
    }

    private void endStep(int count) {
        changes = 0;
        recentChanges += count - recentChanges / MEMORY;
        if (recentChanges > mostRecentChanges) {
            building = true;
        } else if (building && 4 * recentChanges < 3 * mostRecentChanges) {
            building = false;
            occupants.clear();
            IntStream.of(order.requests).forEach(this::enter);
        }
    }

    @Override
    public int[] troubleMakers() {
        return building ? super.troubleMakers() : troubleMakers.sorted(order.key);
    }
}
