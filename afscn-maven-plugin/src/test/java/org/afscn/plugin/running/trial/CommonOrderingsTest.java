package org.afscn.plugin.running.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Request;
import org.junit.jupiter.api.Test;

class CommonOrderingsTest {
    @Test
    void areThoseInEveryPermutation() {
        Day day = new Day(List.of(
                new Request("r0", 0, Altitude.LOW, List.of()),
                new Request("r1", 0, Altitude.HIGH, List.of()),
                new Request("r2", 0, Altitude.HIGH, List.of())));

        assertThat(CommonOrderings.of(day, List.of(List.of(0, 1, 2), List.of(1, 0, 2))))
                .isEqualTo(new CommonOrderings(1, 1, 1.5, 0.5));
    }
}
