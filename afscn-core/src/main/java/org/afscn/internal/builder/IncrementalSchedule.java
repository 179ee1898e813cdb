package org.afscn.internal.builder;

/**
 * Follows a permutation by placing again, in permutation order, only the {@link Suspects}. A request that moves makes
 * suspects of the later ones that can see it.
 */
final class IncrementalSchedule extends AbstractLiveSchedule {
    private final Timeline timeline;
    private final Occupants occupants;
    private final Suspects suspects;
    private final RequestSet troubleMakers;

    /** What one request sees. Only the words just revealed mean anything. */
    private final Occupancy view;

    /** The requests that this step has changed, and where they were. */
    private final RequestSet changed;

    private final Assignment before;
    private int stepValue;

    IncrementalSchedule(GreedyBuilder builder, Watchers watchers, int[] permutation) {
        super(builder, permutation, builder.build(permutation));
        timeline = builder.timeline;
        occupants = new Occupants(watchers);
        suspects = new Suspects(timeline, watchers, occupants, assignment, order);
        troubleMakers = new RequestSet(permutation.length);
        view = new Occupancy(timeline);
        changed = new RequestSet(permutation.length);
        before = new Assignment(timeline, builder.objective);
        for (int request : permutation) {
            enter(request);
        }
    }

    @Override
    public void shift(int from, int to) {
        suspects.beforeShift(from, to);
        order.shift(from, to);
    }

    @Override
    public int evaluate(int limit) {
        stepValue = value;
        while (suspects.requests.size() > 0) {
            int request = suspects.requests.removeFirst(order.key);
            int oldCost = cost(request);
            placeAgain(request);
            stepValue = Math.addExact(stepValue, cost(request) - oldCost);
            if (cost(request) > oldCost && stepValue > limit && finalCostUpTo(request) > limit) {
                suspects.requests.clear();
            }
        }
        return stepValue;
    }

    private void placeAgain(int request) {
        int oldOption = assignment.option[request];
        int oldStart = assignment.start[request];
        int oldEnd = assignment.end(request);
        int oldCost = cost(request);
        assign(request);
        boolean moved = assignment.option[request] != oldOption || assignment.start[request] != oldStart;
        if (moved || cost(request) != oldCost) {
            changed.add(request);
            before.set(request, oldOption, oldStart, oldCost);
            occupants.remove(request, oldStart, oldEnd);
            enter(request);
        }
        if (moved) {
            int key = order.key[request];
            suspects.vanished(oldStart, oldEnd, key, Integer.MAX_VALUE);
            suspects.appeared(assignment.start[request], assignment.end(request), key, Integer.MAX_VALUE);
        }
    }

    private void assign(int request) {
        for (int option = timeline.firstOption[request]; option < timeline.firstOption[request + 1]; option++) {
            occupants.reveal(timeline.earliest[option], timeline.end(option), order.key, order.key[request], view);
            if (assignment.assignIfFree(request, option, view)) {
                return;
            }
        }
        assignment.assignMisfit(request, view);
    }

    private void enter(int request) {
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
        for (int i = 0; i < changed.size(); i++) {
            int request = changed.get(i);
            if (assignment.option[request] != before.option[request]
                    || assignment.start[request] != before.start[request]) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void keep() {
        order.keep();
        changed.clear();
        value = stepValue;
    }

    @Override
    public void undo() {
        order.undo();
        for (int i = 0; i < changed.size(); i++) {
            int request = changed.get(i);
            occupants.remove(request, assignment.start[request], assignment.end(request));
            assignment.set(request, before.option[request], before.start[request], before.cost[request]);
            enter(request);
        }
        changed.clear();
    }

    @Override
    public int[] troubleMakers() {
        return troubleMakers.sorted(order.key);
    }
}
