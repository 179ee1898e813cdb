package org.afscn.internal.paper.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.afscn.internal.paper.builder.LiveSchedule;
import org.afscn.internal.paper.builder.PermutationBuilder;
import org.afscn.internal.paper.builder.ScheduleBuilder;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.paper.run.Outcome.Improvement;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.problem.Schedule;
import org.afscn.search.Budget;
import org.afscn.search.Evaluator;
import org.afscn.search.Walk;
import org.jspecify.annotations.Nullable;

/** The evaluator that algorithms get. It alone counts evaluations and remembers the best. */
public final class Referee implements Evaluator {
    /** Ends a run that asks for an evaluation beyond its budget, or after it has reached the optimum. */
    static final class BudgetSpent extends RuntimeException {
        private BudgetSpent() {
            super("The budget is spent", null, false, false);
        }
    }

    private static final String OWN_SCHEDULE = ". The algorithm makes its own schedules from the paper's model, which"
            + " lacks some of this problem's rules. Choose one that searches permutations";

    private final SearchSpace space;
    private final Day day;
    private final PermutationBuilder builder;

    private final Budget budget;
    private final @Nullable IntConsumer samples;

    /** The run ends once its best value is exactly this. A lower one shows a fault, so the run then goes on. */
    private final long optimum;

    private final List<Improvement> improvements = new ArrayList<>();
    private final int[] bestPermutation;
    private @Nullable Schedule bestSubmitted;
    private int best = Integer.MAX_VALUE;

    Referee(SearchSpace space, PermutationBuilder builder, Budget budget, @Nullable IntConsumer samples, long optimum) {

        this.space = space;
        day = space.view().day();
        this.builder = builder;

        this.budget = budget;
        this.samples = samples;
        this.optimum = optimum;
        bestPermutation = new int[day.size()];
    }

    @Override
    public Day day() {
        return day;
    }

    @Override
    public Objective objective() {
        return MinuteView.nearest(space.objective());
    }

    /** Lets a built-in algorithm work on the problem itself, and not on its minute view. */
    public SearchSpace space() {
        return space;
    }

    @Override
    public int evaluate(int[] permutation) {
        return evaluate(permutation, Integer.MAX_VALUE);
    }

    /** Neither a sample nor a new best value may be cut short at the limit. */
    @Override
    public int evaluate(int[] permutation, int limit) {
        count();
        // The builder in whole minutes is so quick that this would slow it down, and a new best is checked in any case.
        if (samples != null || !(builder instanceof ScheduleBuilder)) {
            requirePermutation(permutation);
        }
        int value = builder.value(permutation, samples == null ? Math.max(limit, best) : Integer.MAX_VALUE);
        sample(value);
        // The latest of equals is kept, which for Genitor is the first member of its final population.
        if (value <= best) {
            remember(permutation, value);
        }
        return value;
    }

    @Override
    public Walk walkFrom(int[] permutation) {
        return new RefereedWalk(follow(permutation), this);
    }

    LiveSchedule follow(int[] permutation) {
        requirePermutation(permutation);
        count();
        LiveSchedule schedule = builder.follow(permutation);
        sample(schedule.value());
        observe(schedule);
        return schedule;
    }

    @Override
    public int submit(org.afscn.model.Schedule schedule) {
        count();
        return accept(space.exact(schedule), space.view().isExact() ? "" : OWN_SCHEDULE);
    }

    /** As {@link #submit}, in exact times. */
    public int submitExact(Schedule schedule) {
        count();
        return accept(schedule, "");
    }

    private int accept(Schedule schedule, String hint) {
        int value = space.unit().count(space.validate(schedule, hint));
        sample(value);
        if (value < best) {
            improve(value);
            bestSubmitted = schedule;
        }
        return value;
    }

    /** Ends a step of a walk. A value that is wanted as a sample cannot be cut short at the limit. */
    boolean step(LiveSchedule schedule, int limit) {
        count();
        int value = schedule.evaluate(samples == null ? limit : Integer.MAX_VALUE);
        sample(value);
        if (value > limit) {
            schedule.undo();
            return false;
        }
        schedule.keep();
        observe(schedule);
        return true;
    }

    private void sample(int value) {
        if (samples != null) {
            samples.accept(value);
        }
    }

    private void count() {
        // A time limit may pass between an algorithm's look at the budget and its evaluation. The first always counts.
        if (best == optimum || (!budget.remains() && !improvements.isEmpty())) {
            throw new BudgetSpent();
        }
        budget.spend();
    }

    private void observe(LiveSchedule schedule) {
        if (schedule.value() < best) {
            remember(schedule.permutation(), schedule.value());
        }
    }

    private void remember(int[] permutation, int value) {
        if (value < best || permutation.length != day.size()) {
            requirePermutation(permutation);
            improve(value);
        }
        System.arraycopy(permutation, 0, bestPermutation, 0, bestPermutation.length);
        bestSubmitted = null;
    }

    private void improve(int value) {
        best = value;
        improvements.add(new Improvement(budget.spent(), value));
    }

    Outcome outcome() {
        if (improvements.isEmpty()) {
            throw new AlgorithmException("The algorithm ended without evaluating anything");
        }
        Schedule schedule = bestSubmitted;
        List<Integer> permutation = List.of();
        if (schedule == null) {
            requirePermutation(bestPermutation);
            schedule = space.schedule(builder, bestPermutation);
            permutation = IntStream.of(bestPermutation).boxed().toList();
        }
        BigDecimal value = space.validate(schedule, "");
        int count = space.unit().count(value);
        if (Math.abs(count - best) > (space.unit().rounds() ? day.size() : 0)) {
            throw new AlgorithmException("The best schedule was valued at " + best + ", but validates to " + count);
        }
        return new Outcome(schedule, value, permutation, budget.spent(), List.copyOf(improvements));
    }

    private void requirePermutation(int[] permutation) {
        boolean[] seen = new boolean[day.size()];
        boolean valid = permutation.length == seen.length;
        for (int i = 0; valid && i < seen.length; i++) {
            int request = permutation[i];
            valid = request >= 0 && request < seen.length && !seen[request];
            if (valid) {
                seen[request] = true;
            }
        }
        if (!valid) {
            throw new AlgorithmException(
                    "A permutation must hold each request index from 0 to " + (day.size() - 1) + " exactly once");
        }
    }
}
