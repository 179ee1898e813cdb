package org.afscn.internal.solver.pricing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.judges.proof.Certificate.Node;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.solver.shared.Search;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the prices that give the highest bound. In each iteration every request takes its cheapest option as if it were
 * alone. Prices then rise where a running average of that demand exceeds the capacity, and fall where it does not.
 *
 * <p>This is subgradient ascent with the averaged direction of the volume algorithm. The steps follow a fixed schedule, because
 * what a price must do depends on its neighbourhood, and not on the size of the day or on the best schedule. The bound here
 * only says when to stop: what is reported is what the checker finds.
 */
final class Pricing {
    /** The highest price of a cell. On a plain day it stands for one conflict, or for one cell of overlap. */
    static final int SCALE = 100_000_000;

    // The step falls with the square of the iterations, and in the end only with their number, so that it never dies.
    private record Pace(double first, double decayIterations) {
        static final Pace BOLD = new Pace(0.65, 30);

        /** Where lengths vary or multipliers move, demand swings widely, and bold steps overshoot. */
        static final Pace GENTLE = new Pace(0.06, 100);
    }

    /** The decay at which the step goes over from the one to the other. */
    private static final double SLOW_TAIL = 0.02;

    // The newest demand has this weight in the average, which falls so that the average spans ever more iterations.
    private static final double FIRST_WEIGHT = 0.4;
    private static final double WEIGHT_DECAY_ITERATIONS = 10;

    /** The price of a whole block is at most its request's worth, and it gathers on about this share of the block. */
    private static final double PRICED_SHARE = 0.2;

    // The steps of a split price, as a share of the request's worth, and of the satellites' multipliers.
    private static final double SPLIT_STEP = 1;
    private static final double MULTIPLIER_STEP = 6;

    // Early gains are too uneven to extrapolate. After them, the bound has stalled if a doubling gains less than this
    // share.
    private static final int FIRST_STALL_CHECK = 512;
    private static final double NEGLIGIBLE_GAIN = 1e-5;

    /** A request counts for at most so many times the value of a whole schedule, or the others would vanish beside it. */
    private static final int FAR_MORE = 4;

    /** The annealer gets new prices whenever the iterations have grown by this fraction. */
    private static final int GUIDE_FRACTION = 16;

    /** The exact phase solves a plain part of up to so many requests sooner than the negotiations do. */
    private static final int SMALL = 50;

    /** About the work of laying a small part out, which the exact phase may make needless. */
    private static final long SET_UP = 4_000_000;

    private final Search search;
    private final Grid grid;
    private final double most;
    private final Pace pace;
    private final Worths worths;
    private final Choice choice = new Choice();
    private final double unit;

    // By cell. The sums before a cell price any block by one subtraction, and a block changes demand at its two ends.
    private final int[] prices;
    private final double[] sumBefore;
    private final float[] demandChange;
    private final float[] averageExcess;

    // By request. The option that was cheapest last time is the likeliest to end the scan by being free.
    private final int[] favourite;
    private final boolean[] mustBePlaced;
    private final double[] splitPrices;
    private final double[] splitExcess;

    private final BestPrices best;
    private double priceOfCapacity;
    private double bound;
    private double boundAtLastCheck;
    private long nextGuide;
    private long iterations;
    private boolean stalled;

    /**
     * Starts with all time free. Any limit on the worths gives a true bound, and one above the optimum loses nothing.
     */
    private Pricing(Search search, Grid grid, double most) {
        this.search = search;
        this.grid = grid;
        this.most = most;
        Goal goal = grid.goal();
        worths = new Worths(grid, most);
        pace = goal.balances() || !grid.hasOneLengthEach() ? Pace.GENTLE : Pace.BOLD;
        unit = goal.doubleBooks() ? SCALE : meanWorth() / Math.max(1, PRICED_SHARE * meanCells());

        prices = new int[grid.cells()];
        sumBefore = new double[grid.cells() + 2];
        demandChange = new float[grid.cells() + 2];
        averageExcess = new float[grid.cells()];
        favourite = new int[grid.requests()];
        mustBePlaced = new boolean[grid.requests()];
        IntStream.range(0, grid.requests()).forEach(request -> mustBePlaced[request] = goal.mustBePlaced(request));
        splitPrices = new double[grid.hasOneLengthEach() ? 0 : grid.requests()];
        splitExcess = new double[splitPrices.length];
        best = new BestPrices(grid, worths);
    }

    static long delay(Search search) {
        return search.goal().isPlain() && search.network().size() > SMALL ? 0 : SET_UP;
    }

    /** Returns the prices to go on with: those so far, or new ones if there are none or their worths are now far too high. */
    static Pricing current(Search search, @Nullable Pricing soFar) {
        Goal goal = search.goal();
        double most =
                goal.balances() ? Double.MAX_VALUE : FAR_MORE * search.best().score(Level.VALUE);
        if (soFar == null) {
            double greatest = IntStream.range(0, search.network().size())
                    .mapToDouble(request -> goal.bumped(Level.VALUE, request))
                    .max()
                    .orElse(0);
            return new Pricing(search, new Grid(search), Math.min(most, greatest));
        }
        return soFar.most > FAR_MORE * most ? new Pricing(search, soFar.grid, most) : soFar;
    }

    Grid grid() {
        return grid;
    }

    private double meanWorth() {
        return IntStream.range(0, grid.requests())
                .mapToDouble(this::worth)
                .average()
                .orElse(SCALE);
    }

    private double meanCells() {
        return IntStream.range(0, grid.requests())
                .map(grid::typicalCells)
                .average()
                .orElse(0);
    }

    /** Returns about what a cell costs when it is dear. Steps and penalties are measured in it. */
    double unit() {
        return unit;
    }

    /** Returns what bumping a request of the grid costs. */
    double worth(int request) {
        return worths.of(request);
    }

    /** Returns the prices that gave the best bound. They change as the search goes on. */
    BestPrices best() {
        return best;
    }

    long iterations() {
        return iterations;
    }

    /** Returns whether more iterations are unlikely to raise the bound by anything that matters. */
    boolean stalled() {
        return stalled;
    }

    /** Iterates up to so many times, while the search is open. */
    void raise(long times) {
        for (long done = 0; done < times && search.isOpen(); done++) {
            iterate(search.effort());
        }
    }

    private void iterate(Effort effort) {
        double sum = -priceOfCapacity;
        for (int request = 0; request < favourite.length; request++) {
            if (!effort.remains()) {
                return;
            }
            sum += demandCheapestOption(request, effort);
        }
        if (worths.score(sum) > bound) {
            bound = worths.score(sum);
            best.copy(prices, splitPrices);
            double grain = search.grain().score();
            search.raise(bound, () -> Node.leaf(best.list().toPrices(grain)));
            if (iterations >= nextGuide) {
                nextGuide = iterations + iterations / GUIDE_FRACTION;
                search.guideBy(best::list);
            }
        }
        double weight = Math.max(1.0 / (iterations + 1), FIRST_WEIGHT / (1 + iterations / WEIGHT_DECAY_ITERATIONS));
        iterations++;
        double decay = 1 / (1 + iterations / pace.decayIterations());
        double step = unit * pace.first() * decay * Math.max(decay, SLOW_TAIL);
        priceOfCapacity = 0;
        float demand = 0;
        for (Stretch stretch : grid.stretches()) {
            demand = movePrices(stretch, demand, (float) weight, (float) (step / Math.sqrt(stretch.capacity())));
        }
        Arrays.fill(demandChange, 0);
        moveSplitPrices(SPLIT_STEP * step / unit);
        worths.move(weight, MULTIPLIER_STEP * step / unit);
        effort.charge(2L * prices.length);
        if (Long.bitCount(iterations) == 1) {
            checkProgress();
        }
    }

    /** Each doubling of the iterations gains a fraction of the last, which tells if the next grain is in reach. */
    private void checkProgress() {
        double gain = bound - boundAtLastCheck;
        double grain = search.grain().score();
        boolean outOfReach = grain > 0 && bound + 2 * gain <= Math.ceil(bound / grain - Plan.NOISE) * grain;
        stalled = iterations >= FIRST_STALL_CHECK && (outOfReach || gain < NEGLIGIBLE_GAIN * bound);
        boundAtLastCheck = bound;
    }

    /** Adds the request's cheapest option to the demand, unless bumping is cheaper, and returns what it pays. */
    private double demandCheapestOption(int request, Effort effort) {
        Option[] options = grid.options(request);
        choice.worth = worth(request);
        choice.splitPrice = splitPrices.length == 0 ? 0 : splitPrices[request];
        choice.take(mustBePlaced[request] ? Double.MAX_VALUE : choice.worth, 1, 0, 0);
        Option chosen = null;
        long work = 0;
        int index = favourite[request];
        for (int tried = 0; tried < options.length && (choice.cost > 0 || splitPrices.length > 0); tried++) {
            double before = choice.cost;
            work += options[index].offer(sumBefore, choice);
            if (choice.cost < before) {
                chosen = options[index];
                favourite[request] = index;
            }
            index = index + 1 == options.length ? 0 : index + 1;
        }
        if (chosen != null) {
            chosen.demand(choice, demandChange);
        }
        if (splitPrices.length > 0) {
            splitExcess[request] = choice.splitExcess;
        }
        worths.observe(request, choice.unserved);
        effort.charge(work);
        return chosen == null ? choice.worth : choice.cost;
    }

    /** Moves the prices of a stretch, and returns the demand at its end, which the next one's first cell takes back. */
    private float movePrices(Stretch stretch, float demandBefore, float weight, float step) {
        int from = stretch.from();
        int to = stretch.to();
        float excess = demandBefore - stretch.capacity();
        double sum = sumBefore[from];
        boolean hasWidths = grid.hasWidths();
        for (int cell = from; cell < to; cell++) {
            excess += demandChange[cell];
            float average = averageExcess[cell] + weight * (excess - averageExcess[cell]);
            averageExcess[cell] = average;
            // Most cells are free and stay so.
            if (average > 0 || prices[cell] > 0) {
                int price = Math.max(0, prices[cell] + Math.min(SCALE - prices[cell], (int) (step * average)));
                prices[cell] = price;
                sum += hasWidths ? price * grid.width(cell) : price;
            }
            sumBefore[cell + 1] = sum;
        }
        priceOfCapacity += (sum - sumBefore[from]) * stretch.capacity();
        return excess + stretch.capacity();
    }

    /** A split price stops at 0 before it changes its sign, because it is then on the other limit. */
    private void moveSplitPrices(double step) {
        for (int request = 0; request < splitPrices.length; request++) {
            double moved = splitPrices[request] + step * worth(request) * splitExcess[request];
            splitPrices[request] = moved * splitPrices[request] < 0 ? 0 : moved;
        }
    }
}
