package org.afscn.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.afscn.internal.bound.Effort;
import org.afscn.internal.bound.Grid;
import org.afscn.internal.bound.VolumeAlgorithm;
import org.afscn.internal.bound.Window;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Lets requests take turns to move to their cheapest block, while the prices of overfull minutes rise. */
final class Negotiation {
    static final double RHO0 = 0.02,
            RHO1 = 0.5,
            ETA = 0.5,
            SWEEPS = 100,
            CF = 0.05,
            VOL = 200,
            SIZE = 100,
            SHARE = 0.2,
            ETAD = 1;
    final Grid grid;
    final Effort effort;
    final UniformRandomProvider random;
    final boolean conflicts;
    final int scale;
    final int n;
    final @Nullable Window[] window, bestWindow;
    final int[] start, bestStart, over, price, cost, time, byTime;
    long overload, bumped, best;
    int rho;
    Consumer<Supplier<Schedule>> listener = s -> {};

    Negotiation(Grid grid, Effort effort, UniformRandomProvider random) {
        this.grid = grid;
        this.effort = effort;
        this.random = random;
        conflicts = grid.objective() == Objective.CONFLICTS;
        scale = grid.scale();
        n = grid.requests();
        window = new Window[n];
        bestWindow = new Window[n];
        start = new int[n];
        bestStart = new int[n];
        over = Arrays.stream(grid.capacity()).map(k -> -k).toArray();
        price = new int[over.length];
        cost = new int[over.length + 1];
        bumped = n;
        time = new int[n];
        for (int r = 0; r < n; r++) {
            Window w = grid.windows(r)[0];
            time[r] = w.minute() + (w.end() - w.first()) / 2;
        }
        byTime = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingInt(r -> time[r]))
                .mapToInt(r -> r)
                .toArray();
    }

    int costOf(int c) {
        return Math.max(0, Math.min(scale, price[c] + (over[c] >= 0 ? rho : -rho)));
    }

    void lift(int r) {
        Window w = window[r];
        if (w == null) return;
        for (int c = start[r], e = c + w.length(); c < e; c++) {
            if (over[c]-- > 0) overload--;
            cost[c] = costOf(c);
        }
        window[r] = null;
        bumped++;
    }

    void put(int r, @Nullable Window w, int s) {
        if (w == null) return;
        for (int c = s, e = c + w.length(); c < e; c++) {
            if (++over[c] > 0) overload++;
            cost[c] = costOf(c);
        }
        window[r] = w;
        start[r] = s;
        bumped--;
    }

    void respond(int r) {
        Window old = window[r];
        Window[] ws = grid.windows(r);
        if (old != null) {
            if (!conflicts && ws.length == 1 && old.first() == old.last()) return;
            int sum = 0;
            for (int c = start[r], e = c + old.length(); c < e; c++)
                sum += Math.max(0, price[c] + (over[c] > 0 ? rho : -rho));
            effort.charge(old.length());
            if (sum == 0) return;
        }
        lift(r);
        int cheapest = conflicts ? scale : Integer.MAX_VALUE;
        Window bw = null;
        int bs = 0;
        int work = 100;
        int i = ws.length == 1 ? 0 : random.nextInt(ws.length);
        int late = random.nextBoolean() ? 1 : 0;
        for (int t = 0; t < ws.length && cheapest > 0; t++) {
            Window w = ws[i];
            int len = w.length(), sum = 0;
            for (int c = w.first(); c < w.first() + len; c++) sum += cost[c];
            for (int s = w.first(); s <= w.last(); s++) {
                if (sum - late < cheapest) {
                    cheapest = sum;
                    bw = w;
                    bs = s;
                }
                sum += cost[s + len] - cost[s];
            }
            work += w.end() - w.first();
            if (++i == ws.length) i = 0;
        }
        put(r, bw, bs);
        effort.charge(work);
    }

    void record(int[] rs) {
        long v = bumped + overload;
        if ((conflicts && overload > 0) || v > best) return;
        for (int r : rs) {
            bestWindow[r] = window[r];
            bestStart[r] = start[r];
        }
        if (v < best) listener.accept(() -> grid.schedule(bestWindow, bestStart));
        best = v;
    }

    void negotiate(int[] rs, int[] base, long bound) {
        BitSet cells = new BitSet();
        for (int r : rs) for (Window w : grid.windows(r)) cells.set(w.first(), w.end());
        List<int[]> spans = new ArrayList<>();
        for (int a = cells.nextSetBit(0); a >= 0; ) {
            int b = cells.nextClearBit(a);
            spans.add(new int[] {a, b});
            System.arraycopy(base, a, price, a, b - a);
            a = cells.nextSetBit(b);
        }
        double unit = scale * (conflicts ? CF : 1);
        for (int sweep = 0; sweep < SWEEPS && effort.remains() && best > bound; sweep++) {
            rho = (int) (unit * RHO0 * StrictMath.pow(RHO1 / RHO0, sweep / SWEEPS));
            int eta = sweep == 0 ? 0 : (int) (rho * ETA);
            int down = (int) (eta * ETAD);
            for (int[] span : spans) {
                for (int c = span[0]; c < span[1]; c++) {
                    price[c] = Math.max(0, Math.min(scale, price[c] + (over[c] > 0 ? eta : over[c] < 0 ? -down : 0)));
                    cost[c] = costOf(c);
                }
                effort.charge(span[1] - span[0]);
            }
            for (int i = rs.length - 1; i >= 0; i--) {
                int j = random.nextInt(i + 1), r = rs[j];
                rs[j] = rs[i];
                rs[i] = r;
                respond(r);
            }
            record(rs);
        }
        rho = scale;
        for (int[] span : spans) for (int c = span[0]; c < span[1]; c++) cost[c] = costOf(c);
        for (int pass = 0; pass < 2; pass++) for (int r : rs) respondHard(r);
        record(rs);
        for (int r : rs) {
            lift(r);
            put(r, bestWindow[r], bestStart[r]);
        }
    }

    void respondHard(int r) {
        respond(r);
        Window w = window[r];
        if (conflicts && w != null)
            for (int c = start[r]; c < start[r] + w.length(); c++)
                if (over[c] > 0) {
                    lift(r);
                    return;
                }
    }

    Solution solve(Consumer<Supplier<Schedule>> listener) {
        this.listener = listener;
        rho = scale;
        best = Long.MAX_VALUE;
        for (int r : byTime) respondHard(r);
        record(byTime);
        VolumeAlgorithm volume = new VolumeAlgorithm(grid, effort);
        long pricing = 0;
        for (int round = 0; effort.remains() && best > volume.bound(); round++) {
            long before = effort.steps();
            while (effort.remains()
                    && best > volume.bound()
                    && !volume.converged()
                    && (volume.iterations < VOL || pricing + effort.steps() - before < SHARE * effort.steps()))
                volume.step(best);
            pricing += effort.steps() - before;
            int size = round == 0 ? n : (int) Math.min(n, SIZE);
            int from = Math.max(0, Math.min(n - size, random.nextInt(n) - size / 2));
            negotiate(Arrays.copyOfRange(byTime, from, from + size), volume.prices(), volume.bound());
        }
        return new Solution(grid.schedule(bestWindow, bestStart), volume.certificate());
    }
}
