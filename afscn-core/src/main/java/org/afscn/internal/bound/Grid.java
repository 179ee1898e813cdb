package org.afscn.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.afscn.internal.certificate.Certificate;
import org.afscn.internal.support.InputException;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * The contested part of a day, in time-indexed form. A <em>cell</em> is one minute of one pool of antennas, and only the
 * minutes that a request can reach have one. Requests are numbered afresh, without those that {@link Presolve} sets
 * aside and those that fit nowhere.
 */
public final class Grid {
    /** What the bound and the solver together keep for each cell, which is 36, and room for all else. */
    private static final int BYTES_PER_CELL = 56;

    private final Day day;
    private final Objective objective;
    private final Presolve presolve;
    private final List<Stretch> stretches = new ArrayList<>();
    private final int[] indexInDay;
    private final Window[][] windows;

    /** Throws {@link InputException} if the contested minutes would not fit in memory. */
    public Grid(Day day, Objective objective) {
        this.day = day;
        this.objective = objective;
        presolve = new Presolve(day);
        List<List<Window>> byRequest = new ArrayList<>();
        day.requests().forEach(request -> byRequest.add(new ArrayList<>()));
        for (int pool = 0; pool < presolve.pools().size(); pool++) {
            layOut(pool, byRequest);
        }
        indexInDay = IntStream.range(0, day.size())
                .filter(index -> !byRequest.get(index).isEmpty())
                .toArray();
        windows = new Window[indexInDay.length][];
        Arrays.setAll(windows, request -> byRequest.get(indexInDay[request]).toArray(new Window[0]));
    }

    /** Gives a stretch of cells to each chain of openings that touch. */
    private void layOut(int index, List<List<Window>> byRequest) {
        Pool pool = presolve.pools().get(index);
        List<Opening> openings = presolve.remaining(pool);
        int next = 0;
        while (next < openings.size()) {
            int first = next;
            long start = openings.get(first).first();
            long end = start;
            while (next < openings.size() && openings.get(next).first() <= end) {
                end = Math.max(end, openings.get(next++).end());
            }
            long offset = start - cells();
            Stretch stretch = new Stretch(index, pool.capacity(), cells(), affordable(end - offset), offset);
            stretches.add(stretch);
            for (Opening opening : openings.subList(first, next)) {
                byRequest
                        .get(opening.request())
                        .add(new Window(
                                (int) (opening.first() - offset),
                                (int) (opening.last() - offset),
                                (int) opening.length(),
                                stretch));
            }
        }
    }

    private static int affordable(long cells) {
        long most = Math.min(Integer.MAX_VALUE / 2, Runtime.getRuntime().maxMemory() / BYTES_PER_CELL);
        if (cells > most) {
            throw new InputException("Requests compete for more than " + most + " time steps on all antennas together,"
                    + " which is all that fits in memory. Use a coarser step or a shorter period, or raise -Xmx.");
        }
        return (int) cells;
    }

    public Objective objective() {
        return objective;
    }

    public int requests() {
        return windows.length;
    }

    /** Returns a request's windows, at least one. The array must not be changed. */
    public Window[] windows(int request) {
        return windows[request];
    }

    public int cells() {
        return stretches.isEmpty() ? 0 : stretches.get(stretches.size() - 1).to();
    }

    /** Returns the stretches, which cover the cells in order. */
    public List<Stretch> stretches() {
        return Collections.unmodifiableList(stretches);
    }

    /** Returns what the requests that fit nowhere add to every schedule's value. Values on the grid leave it out. */
    int unavoidable() {
        return objective == Objective.CONFLICTS ? day.size() - presolve.requestsSetAside() - requests() : 0;
    }

    /** Turns a price for each cell into a certificate. */
    Certificate certificate(int[] prices, int scale) {
        Map<Integer, List<Certificate.Run>> runsByPool = new TreeMap<>();
        for (Stretch stretch : stretches) {
            int from = stretch.from();
            for (int to = from + 1; to <= stretch.to(); to++) {
                if (to == stretch.to() || prices[to] != prices[from]) {
                    if (prices[from] > 0) {
                        runsByPool
                                .computeIfAbsent(stretch.pool(), pool -> new ArrayList<>())
                                .add(new Certificate.Run(
                                        Math.toIntExact(from + stretch.offset()),
                                        Math.toIntExact(to + stretch.offset()),
                                        prices[from]));
                    }
                    from = to;
                }
            }
        }
        List<Certificate.Row> rows = new ArrayList<>();
        runsByPool.forEach((pool, runs) ->
                rows.add(new Certificate.Row(presolve.pools().get(pool).antennas(), runs)));
        return new Certificate(day.checksum(), objective, scale, rows);
    }

    /**
     * Turns blocks on the grid into a schedule of the whole day.
     *
     * @param chosen each request's window, or null if it is bumped
     * @param starts the cell at which each request's block begins
     */
    public Schedule schedule(@Nullable Window[] chosen, int[] starts) {
        List<List<Block>> blocksByPool = new ArrayList<>();
        presolve.pools().forEach(pool -> blocksByPool.add(new ArrayList<>()));
        for (int request = 0; request < chosen.length; request++) {
            Window window = chosen[request];
            if (window != null) {
                long from = starts[request] + window.stretch().offset();
                blocksByPool
                        .get(window.stretch().pool())
                        .add(new Block(indexInDay[request], from, from + window.length()));
            }
        }
        return presolve.complete(blocksByPool);
    }
}
