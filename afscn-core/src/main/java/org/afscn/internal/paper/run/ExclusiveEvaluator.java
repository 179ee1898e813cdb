package org.afscn.internal.paper.run;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.afscn.internal.paper.builder.LiveSchedule;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;
import org.afscn.search.Evaluator;
import org.afscn.search.Walk;

/**
 * Lets one thread at a time use an evaluator. Calls that overlap would corrupt its schedule and fail later, with a
 * message about something else. Threads that take turns are welcome.
 */
final class ExclusiveEvaluator implements Evaluator {
    private static final String OVERLAP = "The algorithm evaluated from several threads at once. The evaluator and"
            + " its walks are not thread-safe: call them from one thread, and let afscn.threads use the other cores";

    private final Referee evaluator;
    private final AtomicBoolean inUse = new AtomicBoolean();
    private volatile boolean overlapped;

    private ExclusiveEvaluator(Referee evaluator) {
        this.evaluator = evaluator;
    }

    /**
     * Lends the evaluator to a search, after which threads that it left behind cannot use it.
     *
     * @throws AlgorithmException if two calls overlapped, whatever the search made of that
     */
    static void lend(Referee evaluator, Consumer<Evaluator> search) {
        ExclusiveEvaluator exclusive = new ExclusiveEvaluator(evaluator);
        try {
            search.accept(exclusive);
        } catch (RuntimeException e) {
            exclusive.takeBack();
            throw e;
        }
        exclusive.takeBack();
    }

    private void takeBack() {
        if (inUse.getAndSet(true) || overlapped) {
            throw new AlgorithmException(OVERLAP);
        }
    }

    private <T> T alone(Supplier<T> call) {
        if (inUse.getAndSet(true)) {
            overlapped = true;
            throw new AlgorithmException(OVERLAP);
        }
        try {
            return call.get();
        } finally {
            inUse.setRelease(false);
        }
    }

    @Override
    public Day day() {
        return evaluator.day();
    }

    @Override
    public Objective objective() {
        return evaluator.objective();
    }

    @Override
    public int evaluate(int[] permutation) {
        return alone(() -> evaluator.evaluate(permutation));
    }

    @Override
    public int evaluate(int[] permutation, int limit) {
        return alone(() -> evaluator.evaluate(permutation, limit));
    }

    @Override
    public Walk walkFrom(int[] permutation) {
        return new ExclusiveWalk(alone(() -> evaluator.follow(permutation)));
    }

    @Override
    public int submit(Schedule schedule) {
        return alone(() -> evaluator.submit(schedule));
    }

    private final class ExclusiveWalk extends RefereedWalk {
        ExclusiveWalk(LiveSchedule schedule) {
            super(schedule, evaluator);
        }

        @Override
        public void shift(int from, int to) {
            alone(() -> {
                super.shift(from, to);
                return this;
            });
        }

        @Override
        public boolean acceptIfAtMost(int limit) {
            return alone(() -> super.acceptIfAtMost(limit));
        }
    }
}
