package org.afscn.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afscn.internal.builder.AwkwardDays;
import org.afscn.internal.certificate.TinyDays;
import org.afscn.internal.generator.DayGenerator;
import org.afscn.internal.support.InputException;
import org.afscn.internal.support.Seeds;
import org.afscn.internal.validation.ScheduleValidator;
import org.afscn.internal.validation.Validation;
import org.afscn.model.Alternative;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Request;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class GridTest {
    @Test
    void givesCellsOnlyToTheClashInAQuietMonth() {
        List<Request> requests = new ArrayList<>(TinyDays.clash(2, "busy").requests());
        for (int i = 0; i < 3000; i++) {
            int start = 14 * i;
            requests.add(new Request(
                    "q" + i, 20, Altitude.HIGH, List.of(new Alternative("a" + i % 300, start, start + 90, 30))));
        }

        assertThat(new Grid(new Day(requests), Objective.CONFLICTS))
                .returns(10, Grid::cells)
                .returns(2, Grid::requests);
    }

    @Test
    void placesRequestsThatMayGoAnywhereWithoutCells() {
        Day day = TinyDays.sameRequests(500, List.of(new Alternative("a", Integer.MIN_VALUE, Integer.MAX_VALUE, 60)));
        Grid grid = new Grid(day, Objective.CONFLICTS);

        assertThat(grid.cells()).isZero();
        assertThat(ScheduleValidator.validate(day, Objective.CONFLICTS, grid.schedule(new Window[0], new int[0])))
                .isEqualTo(new Validation(0, List.of()));
    }

    @Test
    void refusesMoreCellsThanMemoryHolds() {
        Day day = TinyDays.sameRequests(2, List.of(new Alternative("a", 0, Integer.MAX_VALUE, Integer.MAX_VALUE)));

        assertThatThrownBy(() -> new Grid(day, Objective.OVERLAPS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("fits in memory");
    }

    @Property(tries = 500, seed = "1")
    void turnsAnyBlocksIntoAScheduleThatOverlapsAsMuchAsTheCells(@ForAll long seed) {
        Day day = switch (Math.floorMod(seed, 3)) {
            case 0 -> TinyDays.of(seed);
            case 1 -> AwkwardDays.of(seed);
            default -> DayGenerator.generate(60, seed);
        };
        Grid grid = new Grid(day, Objective.OVERLAPS);
        UniformRandomProvider random = Seeds.generator(seed);
        Window[] chosen = new Window[grid.requests()];
        int[] starts = new int[grid.requests()];
        int[] load = new int[grid.cells()];
        long overlaps = 0;
        for (int request = 0; request < chosen.length; request++) {
            Window window = grid.windows(request)[random.nextInt(grid.windows(request).length)];
            chosen[request] = window;
            starts[request] = random.nextInt(window.first(), window.last() + 1);
            for (int cell = starts[request]; cell < starts[request] + window.length(); cell++) {
                overlaps += ++load[cell] > window.stretch().capacity() ? 1 : 0;
            }
        }

        assertThat(ScheduleValidator.validate(day, Objective.OVERLAPS, grid.schedule(chosen, starts)))
                .isEqualTo(new Validation(overlaps, List.of()));
    }
}
