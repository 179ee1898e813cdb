package org.afscn.internal.solver.branching;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.judges.proof.Question;
import org.afscn.internal.solver.shared.Grain;

/** What the forks so far leave to a request: being bumped, a single contact, or a first and a second piece. */
record Domain(boolean mayBeBumped, List<Range> whole, List<Range> first, List<Range> second) {
    /** Returns all that a request may do. The earlier schedule's slots matter only once its contacts are to be kept. */
    static Domain of(Goal goal, Level level, int request) {
        List<Range> whole = new ArrayList<>();
        List<Range> pieces = new ArrayList<>(0);
        for (Slot slot : goal.network().slots(request)) {
            if (level != Level.VALUE || !slot.kept()) {
                (slot.piece() ? pieces : whole).add(Range.of(slot));
            }
        }
        return new Domain(!goal.mustBePlaced(request), whole, pieces, pieces);
    }

    /** Returns what is left with an answer. See {@link Range#passing} for {@code beyond}. */
    Domain answering(Question question, boolean yes, long beyond) {
        UnaryOperator<List<Range>> tested = ranges -> {
            List<Range> left = new ArrayList<>();
            ranges.forEach(range -> range.passing(question, yes, beyond).ifPresent(left::add));
            return left;
        };
        List<Range> unlessYes = yes ? List.of() : whole;
        return switch (question.role()) {
            case BUMPED ->
                yes
                        ? new Domain(mayBeBumped, List.of(), List.of(), List.of())
                        : new Domain(false, whole, first, second);
            case WHOLE -> new Domain(mayBeBumped && !yes, tested.apply(whole), yes ? List.of() : first, second);
            case FIRST -> new Domain(mayBeBumped && !yes, unlessYes, tested.apply(first), second);
            case SECOND -> new Domain(mayBeBumped && !yes, unlessYes, first, tested.apply(second));
        };
    }

    boolean maySplit() {
        return !first.isEmpty() && !second.isEmpty();
    }

    /** Returns whether a single contact, or two pieces in order, are left. */
    boolean allows(List<Booking> way) {
        return way.size() == 1 ? holds(whole, way.get(0)) : holds(first, way.get(0)) && holds(second, way.get(1));
    }

    private static boolean holds(List<Range> ranges, Booking booking) {
        for (Range range : ranges) {
            if (range.holds(booking)) {
                return true;
            }
        }
        return false;
    }

    /** Returns a time for which no way serves the request longer. */
    long mostServed(long asked, long leastOfPair) {
        long pair = maySplit() ? Math.max(leastOfPair, longest(first) + longest(second)) : 0;
        return Math.min(asked, Math.max(longest(whole), pair));
    }

    /** Returns a length that divides the difference between {@link #mostServed} and what any way serves. */
    long servedStep(long asked, long leastOfPair) {
        long most = mostServed(asked, leastOfPair);
        long step = maySplit() && leastOfPair < asked ? 1 : mayBeBumped ? most : 0;
        for (Range range : whole) {
            step = Grain.gcd(step, range.shortest() < range.longest() ? 1 : most - range.longest());
        }
        return step;
    }

    private static long longest(List<Range> ranges) {
        long longest = 0;
        for (Range range : ranges) {
            longest = Math.max(longest, range.longest());
        }
        return longest;
    }
}
