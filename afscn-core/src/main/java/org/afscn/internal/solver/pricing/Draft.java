package org.afscn.internal.solver.pricing;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Plan;
import org.jspecify.annotations.Nullable;

/** A schedule in the making: at most one contact for each request of a grid. Blocks may overlap under any objective. */
final class Draft {
    private final Grid grid;
    private final @Nullable RigidOption[] options;
    private final int[] contacts;

    /** By cell: the blocks on it, less its capacity. */
    private final int[] excess;

    private long overfull;

    /** Creates a draft in which every request is bumped. */
    Draft(Grid grid) {
        this.grid = grid;
        options = new RigidOption[grid.requests()];
        contacts = new int[grid.requests()];

        excess = new int[grid.cells()];
        grid.stretches().forEach(stretch -> Arrays.fill(excess, stretch.from(), stretch.to(), -stretch.capacity()));
    }

    /** Returns the option in which a request is placed, or null if it is bumped. */
    @Nullable
    RigidOption option(int request) {
        return options[request];
    }

    /** Returns a placed request's contact in its option. */
    int contact(int request) {
        return contacts[request];
    }

    /** Returns how many blocks too many are on each cell: 0 if it is just full, and less if it has room. Not to be changed. */
    int[] excess() {
        return excess;
    }

    /** Places a bumped request. */
    void place(int request, RigidOption option, int contact) {
        int added = 0;
        for (int track = 0; track < option.tracks(); track++) {
            for (int cell = option.from(contact, track), to = option.to(contact, track); cell < to; cell++) {
                added += ++excess[cell] > 0 ? 1 : 0;
            }
        }
        overfull += added;
        options[request] = option;
        contacts[request] = contact;
    }

    /** Bumps a placed request. */
    void bump(int request) {
        RigidOption option = requireNonNull(options[request]);
        int removed = 0;
        for (int track = 0; track < option.tracks(); track++) {
            for (int cell = option.from(contacts[request], track), to = option.to(contacts[request], track);
                    cell < to;
                    cell++) {
                removed += excess[cell]-- > 0 ? 1 : 0;
            }
        }
        overfull -= removed;
        options[request] = null;
    }

    /**
     * Returns the objective value, or infinity while the draft is not a valid schedule. Blocks that share a cell count as
     * overlapping for all of it, so the schedule may be better than this.
     */
    double value() {
        boolean doubleBooks = grid.goal().doubleBooks();
        if (overfull > 0 && !doubleBooks) {
            return Double.POSITIVE_INFINITY;
        }
        double value = doubleBooks ? overlap() * grid.cellMinutes() : 0;
        for (int request = 0; request < options.length; request++) {
            RigidOption option = options[request];
            if (option == null && grid.goal().mustBePlaced(request)) {
                return Double.POSITIVE_INFINITY;
            }
            value += grid.goal().bumped(Level.VALUE, request) * (option == null ? 1 : option.unserved());
        }
        return value;
    }

    private double overlap() {
        if (!grid.hasWidths()) {
            return (double) overfull;
        }
        double overlap = 0;
        for (int cell = 0; cell < excess.length; cell++) {
            overlap += Math.max(0, excess[cell]) * grid.width(cell);
        }
        return overlap;
    }

    /** Copies the draft. */
    Plan plan() {
        double value = value();
        @Nullable RigidOption[] chosen = options.clone();
        int[] copy = contacts.clone();
        return Double.isFinite(value) ? Plan.of(value, () -> grid.bookings(chosen, copy)) : Plan.worst();
    }
}
