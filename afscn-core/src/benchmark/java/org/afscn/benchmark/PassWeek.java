package org.afscn.benchmark;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import org.afscn.internal.support.Seeds;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Window;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A week of low-orbit passes, timed to the millisecond, with priorities from 1 to 10 and one contact per satellite. A pass
 * lasts 5 to 15 minutes and is seen from one to three neighbouring antennas, a little later from each. With its turnaround and
 * teardown, each 1,250 passes ask for 1.6 times what one antenna has.
 */
final class PassWeek {
    private static final Instant START = Instant.parse("2026-03-02T00:00:00Z");
    private static final long WEEK_MILLIS = Duration.ofDays(7).toMillis();

    private PassWeek() {}

    static Problem generate(int passes, int satellites, int antennas) {
        UniformRandomProvider random = Seeds.generator(1);
        Problem.Builder problem = Problem.builder().oneContactPerSatellite(true);
        for (int pass = 0; pass < passes; pass++) {
            Request.Builder request = Request.named("pass-" + pass)
                    .satellite("sat-" + pass % satellites)
                    .priority(BigDecimal.valueOf(random.nextInt(1, 11)))
                    .turnaround(Duration.ofMinutes(2))
                    .teardown(Duration.ofMinutes(1));
            Instant rise = START.plusMillis(random.nextLong(WEEK_MILLIS));
            int antenna = random.nextInt(antennas);
            for (int seen = random.nextInt(1, 4); seen > 0; seen--) {
                Instant set = rise.plusMillis(random.nextLong(300_000, 900_000));
                request.window(Window.on("dish-" + (antenna + seen) % antennas, rise, set));
                rise = rise.plusMillis(random.nextLong(120_000));
            }
            problem.request(request.build());
        }
        return problem.build();
    }
}
