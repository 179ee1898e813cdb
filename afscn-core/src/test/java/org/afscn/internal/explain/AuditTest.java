package org.afscn.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.exact.Minutes;
import org.afscn.internal.exact.Outage;
import org.afscn.internal.format.DayFiles;
import org.afscn.internal.format.ScheduleFiles;
import org.afscn.model.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
    private static final ExactDay DAY = new ExactDay(
            DayFiles.parse(
                            "day",
                            "request,antenna,start,end,duration,turnaround\np,A,0,100,10,5\nq,A,0,100,10,5\nr,A,0,100,10,5\n")
                    .requests(),
            List.of(new Outage("A", 70 * Minutes.MINUTE, 80 * Minutes.MINUTE)));

    private static List<String> violations(Objective objective, String rows) {
        String text = "request,antenna,start,end,status,overlap\n" + rows.replace(' ', '\n');
        return Audit.of(DAY, objective, ScheduleFiles.parse("s", text, DAY)).violations().stream()
                .map(violation -> violation.describe("s"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CONFLICTS | p,A,0,10,scheduled,0 q,A,15,25,scheduled,0 r,,,,bumped,0
            CONFLICTS | p,A,60,70 q,A,85,95 r
            OVERLAPS  | p,A,0,10,scheduled,0 q,A,12,22,overlapping,3 r,A,40,50,scheduled,0
            OVERLAPS  | p,A,0,10,overlapping,3 q,A,12,22,scheduled,0 r,A,40,50,scheduled,0
            OVERLAPS  | p,A,0,10 q,A,0,10 r,A,0,10
            """)
    void acceptsValidSchedules(Objective objective, String rows) {
        assertThat(violations(objective, rows)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CONFLICTS | p,A,0,10 q,A,14.99,24.99 r         | line 3: q on A from 14.99 to 24.99 overlaps p on A from 0 to 10
            CONFLICTS | p,A,84,94 q r                      | line 2: p on A from 84 to 94 runs into a downtime on A from 70 to 80
            CONFLICTS | p,A,95,105 q r                     | line 2: p on A from 95 to 105 lies outside its window from 0 to 100
            CONFLICTS | p,A,0,9 q r                        | lasts 9 min, but its duration is 10 min
            CONFLICTS | p,A,10,0 q r                       | ends before it starts
            CONFLICTS | p,B,0,10 q r                       | uses an antenna on which it has no window
            CONFLICTS | p q                                | s: r has no row
            CONFLICTS | p q r x                            | line 5: x is no request of this day
            CONFLICTS | p q r p                            | line 5: p already has a row, on line 2
            CONFLICTS | p,A,0,10,bumped q r                | p is marked bumped, but has an antenna
            CONFLICTS | p,,,,scheduled q r                 | p is marked scheduled, but has no antenna
            CONFLICTS | p,,,,bumped,1 q r                  | p has an overlap of 1 min, but is bumped
            CONFLICTS | p,A,0,10,overlapping,1 q r         | p is said to overlap, but overlaps nothing
            OVERLAPS  | p,A,0,10 q,A,20,30 r               | line 4: r is bumped, but minimising overlaps places
            OVERLAPS  | p,A,0,10,scheduled q,A,12,22,scheduled,3 r,A,40,50     | has an overlap of 3 min, but is marked scheduled
            OVERLAPS  | p,A,0,10,scheduled q,A,12,22,overlapping,2 r,A,40,50   | add up to 1 min less than they do overlap
            OVERLAPS  | p,A,0,10,overlapping,0 q,A,12,22,overlapping,3 r,A,40,50 | p is marked overlapping, but has an overlap of 0
            OVERLAPS  | p,A,0,10,,4 q,A,12,22,,4 r,A,22,32,,0                  | p has an overlap of 4 min, but shares only 3 min
            """)
    void namesTheOneThingWrong(Objective objective, String rows, String cause) {
        assertThat(violations(objective, rows)).singleElement().asString().contains(cause);
    }

    @Test
    void overlapsCannotBeHiddenByTheStatus() {
        assertThat(violations(Objective.OVERLAPS, "p,A,0,10,scheduled,0 q,A,12,22,scheduled,0 r,A,40,50,scheduled,0"))
                .anyMatch(violation -> violation.endsWith("but both are marked scheduled."));
    }

    @Test
    void listsEveryViolationInTheOrderOfTheFile() {
        assertThat(violations(Objective.CONFLICTS, "q,A,72,82 x p,A,65,74"))
                .extracting(violation -> violation.substring(0, violation.indexOf(':')))
                .containsExactly("s, line 2", "s, line 2", "s, line 3", "s, line 4", "s, line 4", "s");
    }
}
