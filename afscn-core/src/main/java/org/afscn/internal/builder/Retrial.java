package org.afscn.internal.builder;

import org.afscn.model.Objective;

/** Finds what the builder would now do with a suspect, looking at as few of its options as it can. */
final class Retrial {
    private final Timeline timeline;
    private final Objective objective;
    private final Occupants occupants;
    private final Assignment assignment;
    private final int[] key;

    /** What one request sees. Only the words just revealed mean anything. */
    private final Occupancy view;

    Retrial(GreedyBuilder builder, Occupants occupants, Assignment assignment, Order order) {
        this.occupants = occupants;
        this.assignment = assignment;
        timeline = builder.timeline;
        objective = builder.objective;
        key = order.key;
        view = new Occupancy(timeline);
    }

    /** Updates a request's assignment. Bit {@code o % 64} of {@code doubtful} is set if option {@code o} may differ. */
    void assign(int request, long doubtful) {
        int own = assignment.option[request];
        int first = timeline.firstOption[request];
        int end = timeline.firstOption[request + 1];
        if (assignment.cost[request] > 0 && own != Assignment.BUMPED) {
            if (isDoubtful(own, doubtful) || hasRival(request, doubtful)) {
                assignFrom(request, first);
            }
            return;
        }
        for (int option = first; option < (own == Assignment.BUMPED ? end : own); option++) {
            if (isDoubtful(option, doubtful) && fits(request, option)) {
                return;
            }
        }
        if (own != Assignment.BUMPED && isDoubtful(own, doubtful)) {
            assignFrom(request, own);
        }
    }

    private static boolean isDoubtful(int option, long doubtful) {
        return (doubtful >>> option & 1) != 0;
    }

    /** Returns whether a doubtful option of an overlapping request is now at least as good as its own. */
    private boolean hasRival(int request, long doubtful) {
        for (int option = timeline.firstOption[request]; option < timeline.firstOption[request + 1]; option++) {
            if (isDoubtful(option, doubtful)) {
                reveal(request, option);
                long best =
                        view.leastOverlap(timeline.earliest[option], timeline.latest[option], timeline.length[option]);
                if (Candidate.overlap(best) <= assignment.cost[request]) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Follows the builder's rule, given that no option before {@code next} fits. */
    private void assignFrom(int request, int next) {
        for (int option = next; option < timeline.firstOption[request + 1]; option++) {
            if (fits(request, option)) {
                return;
            }
        }
        for (int option = timeline.firstOption[request]; objective == Objective.OVERLAPS && option < next; option++) {
            reveal(request, option);
        }
        assignment.assignMisfit(request, view);
    }

    private boolean fits(int request, int option) {
        reveal(request, option);
        return assignment.assignIfFree(request, option, view);
    }

    private void reveal(int request, int option) {
        occupants.reveal(timeline.earliest[option], timeline.end(option), key, key[request], view);
    }
}
