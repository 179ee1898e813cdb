package org.afscn.internal.solver.annealing;

import java.util.ArrayList;
import java.util.List;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.solver.shared.Phase;
import org.afscn.internal.solver.shared.PriceMap;
import org.afscn.internal.solver.shared.Search;
import org.afscn.internal.support.Nanos;
import org.afscn.internal.support.Seeds;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * The phase that searches for schedules in exact times, under every rule. It cools from the best schedule, each time for longer,
 * and a step is one <em>epoch</em> of a set amount of work. Under several threads each has a search of its own. They meet only
 * between epochs, so the result does not depend on which thread ran which, or when. Every so often all go on from the one that
 * stands best.
 */
public final class Cooling implements Phase {
    /** The searches under a budget of evaluations, on any number of threads. */
    private static final int REPEATABLE_SEARCHES = 2;

    // About 20 ms, and longer on a day so large that copying its schedule would take much of that.
    private static final long LONGEST_EPOCH = 16_000_000;
    private static final long EPOCH_PER_REQUEST = 1_000;

    /** The heat falls in at least so many steps. */
    private static final int LEAST_EPOCHS = 16;

    /** How often the searches of a cooling meet. Without that, a second one adds next to nothing. */
    private static final int MEETINGS = 12;

    // The work of the first cooling, for each request, and the factor by which each next one is longer.
    private static final long FIRST_COOLING = 50_000;
    private static final int GROWTH = 4;

    /** The coolings for a tie grow more slowly, because the last ones are idle. */
    private static final int TIE_GROWTH = 2;

    /** The work for each request that the exact phase gets first, which is all that most parts need. */
    private static final long HEAD_START = 2_500;

    /** Coolings of growing length may take this share of the effort. One more then takes all the rest. */
    private static final double SHARE_FOR_SHORT_COOLINGS = 0.03;

    private static final long ALL_THE_REST = Long.MAX_VALUE;

    /**
     * Where other phases make schedules from prices, every other cooling and the last only warm theirs, so that they
     * keep their shape.
     */
    private static final double POLISHING_HEAT = 0.35;

    /** On a pass list, or a plain day in whole minutes, other phases do far better and seldom need help. */
    private static final double HELPING_SHARE = 0.1;

    /** A part of up to so many slots is finished within about a tenth of a second. */
    private static final int QUICK_SLOTS = 50_000;

    /** A tie is given up once so many coolings in a row have brought nothing. */
    private static final int MOST_IDLE = 2;

    private final Search search;
    private final Goal goal;
    private final double share;
    private final List<Improver> improvers = new ArrayList<>();
    private @Nullable SlotIndex index;
    private int idle;
    private int coolings;

    // The cooling that is under way, if its work is not 0.
    private long work;
    private long nextWork;
    private long done;
    private double progressBefore;
    private double scoreBefore;
    private int meetings;
    private int count;

    public Cooling(Search search) {
        this.search = search;
        goal = search.goal();
        boolean plain = goal.isPlain() && search.grain().spacing() % Nanos.MINUTE == 0;
        share = goal.isPassList() || (plain && search.level() == Level.VALUE) ? HELPING_SHARE : 1;
        nextWork = FIRST_COOLING * search.network().size();
    }

    /** Serves each bumped request that has room, lengthens each contact that can grow, and splits none that need not be. */
    public static void finish(Search search) {
        boolean tooLate = search.effort().isStopped()
                && (search.network().slots().size() > QUICK_SLOTS
                        || search.effort().isOverdue());
        if (!search.goal().doubleBooks() && !tooLate) {
            Annealer annealer = new Annealer(
                    search.goal(),
                    new SlotIndex(search.network()),
                    search.shared().random());
            annealer.restart(search.best().bookings(), search.guide(), search.effort()::isOverdue);
            search.offer(search.goal().plan(annealer.current().bookings()));
        }
    }

    @Override
    public double share() {
        // Splits are left to the finish, and the ties of a pass list to its antennas, except for the changes.
        boolean leftToOthers = search.level() == Level.SPLITS
                || (goal.isPassList() && search.level().compareTo(Level.CHANGES) > 0);
        return idle < MOST_IDLE && !leftToOthers ? share : 0;
    }

    @Override
    public long delay() {
        return (share < 1 ? FIRST_COOLING : HEAD_START) * search.network().size();
    }

    @Override
    public void advance() {
        if (work == 0) {
            begin();
        } else if (count > 1 && progress() * MEETINGS > meetings + 1) {
            meetings++;
            restart(improvers.stream()
                    .limit(count)
                    .map(Improver::current)
                    .reduce((one, other) -> other.beats(one) ? other : one)
                    .orElseThrow());
        }
        Level level = search.level();
        double heat = (level == Level.VALUE && goal.isRigid() && (coolings % 2 == 1 || work == ALL_THE_REST)
                        ? POLISHING_HEAT
                        : 1)
                * Math.max(0, 1 - progress());
        long epoch = Math.min(longestEpoch(), Math.min(work, nextWork) / LEAST_EPOCHS / count);
        PriceMap prices = search.guide();
        long spent =
                search.shared().workers().run(count, job -> improvers.get(job).improve(level, heat, prices, epoch));
        done += spent;
        // A score that was kept up move by move has drifted, and one of 0 must be exact.
        improvers.stream()
                .limit(count)
                .map(Improver::current)
                .filter(plan -> plan.beats(search.best()))
                .forEach(plan -> search.offer(goal.plan(plan.bookings())));
        search.effort().charge(spent);
        if (progress() >= 1) {
            work = 0;
            idle = level == Level.VALUE || search.best().score(level) < scoreBefore ? 0 : idle + 1;
        }
    }

    private void begin() {
        Effort effort = search.effort();
        boolean last = search.level() == Level.VALUE && effort.progress() > SHARE_FOR_SHORT_COOLINGS;
        work = last ? ALL_THE_REST : nextWork;
        nextWork *= search.level() == Level.VALUE ? GROWTH : TIE_GROWTH;
        done = 0;
        coolings++;
        meetings = 0;
        progressBefore = effort.progress();
        scoreBefore = search.best().score(search.level());
        int threads = effort.isRepeatable()
                ? REPEATABLE_SEARCHES
                : search.shared().workers().threads();
        count = work < MEETINGS * longestEpoch() ? 1 : threads;
        while (improvers.size() < count) {
            effort.proceed();
            UniformRandomProvider random =
                    Seeds.generator(search.shared().random().nextLong());
            if (goal.doubleBooks()) {
                improvers.add(new DoubleBooker(goal, random));
            } else {
                index = index == null ? new SlotIndex(search.network()) : index;
                improvers.add(new Annealer(goal, index, random));
            }
        }
        effort.proceed();
        restart(search.best());
    }

    private double progress() {
        return work == ALL_THE_REST
                ? (search.effort().progress() - progressBefore) / (1 - progressBefore)
                : (double) done / work;
    }

    private void restart(Plan from) {
        List<Booking> bookings = from.bookings();
        PriceMap prices = search.guide();
        Effort effort = search.effort();
        effort.owe(search.shared()
                .workers()
                .run(count, job -> improvers.get(job).restart(bookings, prices, effort::isStopped)));
    }

    private long longestEpoch() {
        return Math.max(LONGEST_EPOCH, EPOCH_PER_REQUEST * search.network().size());
    }
}
