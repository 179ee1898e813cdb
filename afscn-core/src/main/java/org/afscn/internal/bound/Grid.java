package org.afscn.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.afscn.internal.certificate.Certificate;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Placement;
import org.afscn.model.Request;
import org.afscn.model.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * A day in time-indexed form. A <em>cell</em> is one minute of one pool of antennas. Requests are numbered afresh,
 * because those that have a block which nobody can contest are settled at once and left out. Only the minutes that the
 * others can reach get a cell.
 */
public final class Grid {
    /** Consecutive minutes of one pool, which have consecutive cells. */
    private record Stretch(int pool, int minute, int firstCell, int endCell) {}

    private final Day day;
    private final Objective objective;
    private final List<Pool> pools;
    private final List<Block> settled = new ArrayList<>();
    private final List<Stretch> stretches = new ArrayList<>();
    private final int[] indexInDay;
    private final Window[][] windows;
    private final int[] capacity;
    private final int unavoidable;

    public Grid(Day day, Objective objective) {
        this.day = day;
        this.objective = objective;
        pools = Pool.of(day);
        List<List<Window>> byRequest = new ArrayList<>();
        day.requests().forEach(request -> byRequest.add(new ArrayList<>()));
        int cells = 0;
        for (int pool = 0; pool < pools.size(); pool++) {
            int minute = 0;
            int firstCell = cells;
            for (Opening opening : pools.get(pool).openings()) {
                if (cells == firstCell || opening.first() > minute + cells - firstCell) {
                    if (cells > firstCell) stretches.add(new Stretch(pool, minute, firstCell, cells));
                    minute = opening.first();
                    firstCell = cells;
                }
                int first = firstCell + opening.first() - minute;
                Window window = new Window(
                        first, first + opening.last() - opening.first(), opening.length(), pool, opening.first());
                byRequest.get(opening.request()).add(window);
                cells = Math.max(cells, window.end());
            }
            if (cells > firstCell) stretches.add(new Stretch(pool, minute, firstCell, cells));
        }
        indexInDay = IntStream.range(0, day.size())
                .filter(r -> !byRequest.get(r).isEmpty())
                .toArray();
        windows = Arrays.stream(indexInDay)
                .mapToObj(r -> byRequest.get(r).toArray(Window[]::new))
                .toArray(Window[][]::new);
        capacity = new int[cells];
        stretches.forEach(s -> Arrays.fill(
                capacity,
                s.firstCell(),
                s.endCell(),
                pools.get(s.pool()).antennas().size()));
        unavoidable = objective == Objective.CONFLICTS ? day.size() - settled.size() - windows.length : 0;
    }

    public Objective objective() {
        return objective;
    }

    /** Returns the number of requests that are not settled. */
    public int requests() {
        return windows.length;
    }

    /** Returns a request's windows, at least one. The array must not be changed. */
    public Window[] windows(int request) {
        return windows[request];
    }

    public int cells() {
        return capacity.length;
    }

    /** Returns the number of antennas behind each cell. The array must not be changed. */
    public int[] capacity() {
        return capacity;
    }

    /** Returns what the requests that fit nowhere add to every schedule's value. Values on the grid leave it out. */
    public int unavoidable() {
        return unavoidable;
    }

    /** Returns the price that stands for 1: as fine as is useful, while the price of any block fits an {@code int}. */
    public int scale() {
        int longest = Arrays.stream(windows)
                .flatMap(Arrays::stream)
                .mapToInt(Window::length)
                .max()
                .orElse(1);
        return Math.min(1 << 20, Integer.highestOneBit((1 << 30) / Math.max(1, longest)));
    }

    /** Turns a price for each cell into a certificate. */
    Certificate certificate(int[] prices, int scale) {
        Map<Integer, List<Certificate.Run>> runs = new TreeMap<>();
        for (Stretch stretch : stretches) {
            int shift = stretch.minute() - stretch.firstCell();
            int from = stretch.firstCell();
            for (int to = from + 1; to <= stretch.endCell(); to++) {
                if (to == stretch.endCell() || prices[to] != prices[from]) {
                    if (prices[from] > 0) {
                        runs.computeIfAbsent(stretch.pool(), pool -> new ArrayList<>())
                                .add(new Certificate.Run(from + shift, to + shift, prices[from]));
                    }
                    from = to;
                }
            }
        }
        List<Certificate.Row> rows = new ArrayList<>();
        runs.forEach((pool, row) -> rows.add(new Certificate.Row(pools.get(pool).antennas(), row)));
        return new Certificate(day.checksum(), objective, scale, rows);
    }

    /**
     * Turns blocks on pools into a schedule of the same value. In order of time, each block goes to the antenna that
     * is free first, which keeps as many antennas busy as there are blocks, or all of them.
     *
     * @param chosen each request's window, or null if it is bumped
     * @param starts the cell at which each request's block begins
     */
    public Schedule schedule(@Nullable Window[] chosen, int[] starts) {
        List<Block> blocks = new ArrayList<>(settled);
        for (int request = 0; request < windows.length; request++) {
            Window window = chosen[request];
            if (window != null) {
                int from = window.minuteOf(starts[request]);
                blocks.add(new Block(indexInDay[request], window.pool(), from, from + window.length()));
            }
        }
        blocks.sort(Comparator.comparingInt(Block::from));
        int[][] busyUntil = new int[pools.size()][];
        for (int pool = 0; pool < busyUntil.length; pool++) {
            busyUntil[pool] = new int[pools.get(pool).antennas().size()];
            Arrays.fill(busyUntil[pool], Integer.MIN_VALUE);
        }
        Placement[] placements = new Placement[day.size()];
        for (Block block : blocks) {
            int[] until = busyUntil[block.pool()];
            int antenna = 0;
            for (int other = 1; other < until.length; other++) {
                antenna = until[other] < until[antenna] ? other : antenna;
            }
            until[antenna] = Math.max(until[antenna], block.to());
            Request request = day.requests().get(block.request());
            placements[block.request()] = new Placement(
                    request.name(),
                    pools.get(block.pool()).antennas().get(antenna),
                    block.from() + request.turnaround(),
                    block.to());
        }
        return new Schedule(Arrays.stream(placements).filter(Objects::nonNull).toList());
    }
}
