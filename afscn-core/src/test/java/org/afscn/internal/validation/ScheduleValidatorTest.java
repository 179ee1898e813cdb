package org.afscn.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.afscn.model.Alternative;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Downtime;
import org.afscn.model.Objective;
import org.afscn.model.Placement;
import org.afscn.model.Request;
import org.afscn.model.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleValidatorTest {
    private static final List<Alternative> WINDOW = List.of(new Alternative("dish", 0, 100, 10));
    private static final Day DAY = new Day(
            List.of(new Request("a", 5, Altitude.HIGH, WINDOW), new Request("b", 5, Altitude.HIGH, WINDOW)),
            List.of(new Downtime("dish", 50, 60)));

    @ParameterizedTest
    @CsvSource({
        "b, dish, 14, 24, b overlaps a",
        "b, dish, 95, 105, matches none of its windows",
        "b, dish, 20, 29, matches none of its windows",
        "b, other, 20, 30, matches none of its windows",
        "b, dish, 64, 74, runs into a downtime",
        "a, dish, 20, 30, placed twice",
        "c, dish, 20, 30, no request of this day"
    })
    void namesWhatIsWrong(String request, String antenna, int start, int end, String violation) {
        assertThat(validate(Objective.CONFLICTS, new Placement(request, antenna, start, end))
                        .violations())
                .singleElement()
                .asString()
                .contains(violation);
    }

    @Test
    void turnaroundsCountAsOverlap() {
        assertThat(validate(Objective.OVERLAPS, new Placement("b", "dish", 12, 22)))
                .isEqualTo(new Validation(3, List.of()));
        assertThat(validate(Objective.OVERLAPS, new Placement("b", "dish", 15, 25)))
                .isEqualTo(new Validation(0, List.of()));
    }

    @Test
    void onlyConflictsMayBump() {
        Schedule one = new Schedule(List.of(new Placement("a", "dish", 0, 10)));

        assertThat(ScheduleValidator.validate(DAY, Objective.CONFLICTS, one)).isEqualTo(new Validation(1, List.of()));
        assertThat(ScheduleValidator.validate(DAY, Objective.OVERLAPS, one).valid())
                .isFalse();
    }

    private static Validation validate(Objective objective, Placement second) {
        return ScheduleValidator.validate(
                DAY, objective, new Schedule(List.of(new Placement("a", "dish", 0, 10), second)));
    }
}
