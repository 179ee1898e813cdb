package org.afscn.internal.oldsolver;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Supplier;
import org.afscn.internal.bound.Grid;
import org.afscn.internal.bound.Window;
import org.afscn.model.Schedule;
import org.jspecify.annotations.Nullable;

/** A schedule in the making: at most one block for each request of a grid. Blocks may overlap under either objective. */
final class Draft {
    private final Grid grid;
    private final @Nullable Window[] windows;
    private final int[] starts;

    /** By cell: the blocks on it, less its capacity. */
    private final int[] excess;

    private long overlaps;
    private int bumped;

    /** Creates a draft in which every request is bumped. */
    Draft(Grid grid) {
        this.grid = grid;
        windows = new Window[grid.requests()];
        starts = new int[grid.requests()];
        excess = new int[grid.cells()];
        grid.stretches().forEach(stretch -> Arrays.fill(excess, stretch.from(), stretch.to(), -stretch.capacity()));
        bumped = grid.requests();
    }

    /** Returns the window in which a request is placed, or null if it is bumped. */
    @Nullable
    Window window(int request) {
        return windows[request];
    }

    /** Returns the first cell of a placed request's block. */
    int start(int request) {
        return starts[request];
    }

    /** Returns how many blocks too many are on a cell: 0 if it is just full, and less if it has room. */
    int excess(int cell) {
        return excess[cell];
    }

    /** Places a bumped request. */
    void place(int request, Window window, int start) {
        int added = 0;
        for (int cell = start; cell < start + window.length(); cell++) {
            added += ++excess[cell] > 0 ? 1 : 0;
        }
        overlaps += added;
        windows[request] = window;
        starts[request] = start;
        bumped--;
    }

    /** Bumps a placed request. */
    void bump(int request) {
        int end = starts[request] + requireNonNull(windows[request]).length();
        int removed = 0;
        for (int cell = starts[request]; cell < end; cell++) {
            removed += excess[cell]-- > 0 ? 1 : 0;
        }
        overlaps -= removed;
        windows[request] = null;
        bumped++;
    }

    /** Returns the objective value, or {@link Long#MAX_VALUE} while the draft is not a valid schedule. */
    long value() {
        return switch (grid.objective()) {
            case CONFLICTS -> overlaps == 0 ? bumped : Long.MAX_VALUE;
            case OVERLAPS -> bumped == 0 ? overlaps : Long.MAX_VALUE;
        };
    }

    /** Copies the draft cheaply. Making a schedule of it costs more, and most copies are beaten before it is needed. */
    Supplier<Schedule> snapshot() {
        @Nullable Window[] chosen = windows.clone();
        int[] cells = starts.clone();
        return () -> grid.schedule(chosen, cells);
    }
}
