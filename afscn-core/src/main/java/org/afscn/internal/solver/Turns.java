package org.afscn.internal.solver;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.solver.shared.Phase;
import org.afscn.internal.solver.shared.Search;
import org.jspecify.annotations.Nullable;

/** Shares the work on one level out: among the parts by their sizes, and within a part among its phases by their shares. */
final class Turns {
    /** A part keeps its turn for this much work, which is all that most small ones need. */
    private static final long TURN = 500_000;

    /** What a step costs at least, so that every step uses up some of the effort. */
    private static final long STEP = 100;

    private final Search search;
    private final List<Phase> phases;

    /** By phase, its work so far, each step's divided by the share that the phase then had. */
    private final double[] weighedWork;

    private double workPerRequest;

    private Turns(Search search, List<Function<Search, Phase>> kinds) {
        this.search = search;
        phases = kinds.stream().map(kind -> kind.apply(search)).toList();
        weighedWork = phases.stream().mapToDouble(Phase::delay).toArray();
    }

    /** Works on the open parts, small ones first, until each is settled or has no phase left, or that is no longer wanted. */
    static void take(List<Search> searches, List<Function<Search, Phase>> kinds, BooleanSupplier wanted) {
        Iterator<Search> waiting = searches.stream()
                .sorted(Comparator.comparingInt(search -> search.network().size()))
                .iterator();
        PriorityQueue<Turns> begun = new PriorityQueue<>(Comparator.comparingDouble(turns -> turns.workPerRequest));
        try {
            while ((waiting.hasNext() || !begun.isEmpty()) && wanted.getAsBoolean()) {
                Turns turns = waiting.hasNext() ? begin(waiting.next(), kinds) : begun.remove();
                if (turns != null && turns.take()) {
                    begun.add(turns);
                }
            }
        } catch (Effort.Exhausted e) {
            // A phase gave up its step, which had nothing to offer yet.
        }
    }

    private static @Nullable Turns begin(Search search, List<Function<Search, Phase>> kinds) {
        return search.isOpen() ? new Turns(search, kinds) : null;
    }

    /** Takes one turn, and returns whether another is wanted. */
    private boolean take() {
        Effort effort = search.effort();
        long began = effort.steps();
        while (search.isOpen() && effort.steps() - began < TURN) {
            int due = -1;
            for (int phase = 0; phase < weighedWork.length; phase++) {
                due = (due < 0 || weighedWork[phase] < weighedWork[due])
                                && phases.get(phase).share() > 0
                        ? phase
                        : due;
            }
            if (due < 0) {
                return false;
            }
            long before = effort.steps();
            double share = phases.get(due).share();
            phases.get(due).advance();
            effort.charge(STEP);
            weighedWork[due] += (effort.steps() - before) / share;
        }
        workPerRequest += (double) (effort.steps() - began) / search.network().size();
        return search.isOpen();
    }
}
