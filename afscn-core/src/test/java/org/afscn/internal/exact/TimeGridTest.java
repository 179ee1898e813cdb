package org.afscn.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afscn.internal.explain.Audit;
import org.afscn.internal.format.DayFiles;
import org.afscn.internal.format.ScheduleFiles;
import org.afscn.internal.run.Algorithms;
import org.afscn.internal.run.Outcome;
import org.afscn.internal.run.Search;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Placement;
import org.afscn.model.Schedule;
import org.afscn.search.Budget;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeGridTest {
    private static final String HEADER = "request,antenna,start,end,duration\n";
    private static final long[] UNITS = {Minutes.MINUTE, 10 * Minutes.SECOND, Minutes.SECOND, Minutes.SECOND / 1000};
    private static final int[] STEPS = {60, 10, 1};

    /** A crowded quarter of an hour with tight windows, empty blocks and downtimes. */
    private static ExactDay randomDay(UniformRandomProvider random) {
        long unit = UNITS[random.nextInt(UNITS.length)];
        IntToLongFunction upTo =
                minutes -> random.nextInt(4) == 0 ? 0 : unit * random.nextLong(minutes * Minutes.MINUTE / unit + 1);
        List<ExactRequest> requests = new ArrayList<>();
        for (int r = 0; r < 6; r++) {
            long duration = upTo.applyAsLong(3);
            List<ExactWindow> windows = new ArrayList<>();
            for (int w = random.nextInt(3); w >= 0; w--) {
                long start = upTo.applyAsLong(15) - 2 * Minutes.MINUTE;
                long length = random.nextInt(8) == 0 ? upTo.applyAsLong(1) : duration + upTo.applyAsLong(2);
                windows.add(
                        new ExactWindow("A" + random.nextInt(2), start, start + length, duration, TimeForm.MINUTES));
            }
            requests.add(new ExactRequest("r" + r, upTo.applyAsLong(2), Altitude.HIGH, windows));
        }
        List<Outage> outages = new ArrayList<>();
        for (int o = random.nextInt(4); o > 0; o--) {
            long start = upTo.applyAsLong(15);
            outages.add(new Outage("A" + random.nextInt(2), start, start + upTo.applyAsLong(3)));
        }
        return new ExactDay(requests, outages);
    }

    /** If a request fits at all, it fits at the start of a window or just after an outage. */
    private static boolean fitsAlone(ExactDay day, ExactRequest request) {
        return request.windows().stream()
                .anyMatch(window -> LongStream.concat(
                                LongStream.of(window.start()),
                                day.outages().stream().mapToLong(outage -> outage.to() + request.turnaround()))
                        .mapToObj(start -> window.contactAt(request, start))
                        .anyMatch(contact -> window.allows(contact)
                                && day.outages().stream()
                                        .noneMatch(outage -> outage.antenna().equals(contact.antenna())
                                                && outage.shared(contact.from(), contact.to()) > 0)));
    }

    @Property(seed = "1", tries = 500)
    void aRequestFitsOnTheGridExactlyIfItFitsInFact(@ForAll long seed) {
        UniformRandomProvider random = Seeds.generator(seed);
        ExactDay exact = randomDay(random);
        Day day = new TimeGrid(exact, STEPS[random.nextInt(STEPS.length)]).day();

        for (int r = 0; r < day.size(); r++) {
            assertThat(!day.usableAlternatives(day.requests().get(r)).isEmpty())
                    .isEqualTo(fitsAlone(exact, exact.requests().get(r)));
        }
    }

    @Property(seed = "2", tries = 300)
    void aScheduleOnTheGridIsValidAndNoWorseInTheUsersFile(@ForAll long seed, @ForAll Objective objective) {
        UniformRandomProvider random = Seeds.generator(seed);
        ExactDay exact = randomDay(random);
        TimeGrid grid = new TimeGrid(exact, STEPS[random.nextInt(STEPS.length)]);
        Outcome outcome = Search.of(Algorithms.builtIn().get("random"))
                .run(grid.day(), objective, random, Budget.ofEvaluations(1));
        ExactSchedule schedule = new ExactSchedule(exact, grid.contacts(outcome.schedule())).withGapsFilled();

        Audit audit = Audit.of(exact, objective, ScheduleFiles.parse("s", ScheduleFiles.toCsv(schedule), exact));

        assertThat(audit.violations()).isEmpty();
        BigDecimal onGrid = grid.amount(objective, outcome.value());
        assertThat(audit.schedule().value(objective)).isLessThanOrEqualTo(onGrid);
        if (grid.isLossless()) {
            assertThat(audit.schedule().value(objective)).isEqualTo(onGrid);
            assertThat(grid.schedule(schedule.contacts()).placements())
                    .containsExactlyInAnyOrderElementsOf(outcome.schedule().placements());
        }
    }

    @Test
    void aGapThatTheGridHidIsFilled() {
        ExactDay day = DayFiles.parse("day", HEADER + "p,A,0,10.5,\nq,A,10.5,20,\n");
        TimeGrid grid = new TimeGrid(day, 60);
        ExactSchedule first =
                new ExactSchedule(day, grid.contacts(new Schedule(List.of(new Placement("p", "A", 0, 11)))));

        assertThat(first.withGapsFilled().contacts())
                .extracting(Contact::place)
                .containsExactly("A from 0 to 10.5", "A from 10.5 to 20");
    }

    @ParameterizedTest
    @CsvSource({
        "'p,A,0,100,10', 60, true",
        "'p,A,0,100,10.5', 30, true",
        "'p,A,0,100,0:10:01', 1, true",
        "'p,A,0,100,0:10:01.5', 1, false",
        "'p,A,0,30000,0:10:01', 10, false",
        "'p,A,0,500000,0:10:01', 60, false"
    })
    void theGridIsExactWhereThatIsAffordable(String row, int seconds, boolean lossless) {
        TimeGrid grid = new GridChoice("day", DayFiles.parse("day", HEADER + row)).best();

        assertThat(grid.seconds()).isEqualTo(seconds);
        assertThat(grid.isLossless()).isEqualTo(lossless);
    }

    @Test
    void aGridThatIsTooLargeOrUnevenIsRefused() {
        GridChoice choice = new GridChoice("day", DayFiles.parse("day", HEADER + "p,A,0,500000,1\np,B,0,500000,1"));

        assertThatThrownBy(() -> choice.of(1))
                .hasMessageContaining("more than the limit of 50000000. Use a coarser grid.");
        assertThatThrownBy(() -> choice.of(7)).hasMessageContaining("does not divide a minute");
    }
}
