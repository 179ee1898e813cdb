package org.afscn.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afscn.internal.support.Seeds;
import org.afscn.internal.validation.ScheduleValidator;
import org.afscn.internal.validation.Validation;
import org.afscn.model.Alternative;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Downtime;
import org.afscn.model.Objective;
import org.afscn.model.Placement;
import org.afscn.model.Request;
import org.afscn.model.Schedule;
import org.apache.commons.rng.UniformRandomProvider;

/** Days small enough to try every schedule, and crowded enough that most have a conflict. */
public final class TinyDays {
    private TinyDays() {}

    /** Has twin antennas or distinct ones, downtimes, empty blocks, negative minutes and requests that fit nowhere. */
    public static Day of(long seed) {
        UniformRandomProvider random = Seeds.generator(seed);
        boolean twins = random.nextBoolean();
        List<Request> requests = new ArrayList<>();
        for (int size = random.nextInt(6); requests.size() < size; ) {
            List<Alternative> alternatives = new ArrayList<>();
            for (int count = twins ? 1 : 1 + random.nextInt(2); count > 0; count--) {
                int start = random.nextInt(5) - 1;
                int duration = random.nextInt(5);
                int end = start + Math.max(0, duration + (random.nextInt(12) == 0 ? -1 : random.nextInt(3)));
                for (String antenna : twins ? List.of("a", "b") : List.of(random.nextInt(3) == 0 ? "b" : "a")) {
                    alternatives.add(new Alternative(antenna, start, end, duration));
                }
            }
            requests.add(new Request("r" + requests.size(), random.nextInt(3), Altitude.HIGH, alternatives));
        }
        int down = random.nextInt(8);
        return new Day(requests, random.nextInt(4) == 0 ? List.of(new Downtime("a", down, down + 1)) : List.of());
    }

    /** Returns the least value that the validator gives any schedule. */
    public static long optimum(Day day, Objective objective) {
        return best(day, objective, 0, new ArrayList<>());
    }

    private static long best(Day day, Objective objective, int next, List<Placement> placed) {
        if (next == day.size()) {
            Validation validation = ScheduleValidator.validate(day, objective, new Schedule(placed));
            return validation.valid() ? validation.value() : Long.MAX_VALUE;
        }
        Request request = day.requests().get(next);
        long best = best(day, objective, next + 1, placed);
        for (Alternative window : request.alternatives()) {
            for (int start = window.start(); start <= window.latestStart() && best > 0; start++) {
                placed.add(new Placement(request.name(), window.antenna(), start, start + window.duration()));
                best = Math.min(best, best(day, objective, next + 1, placed));
                placed.remove(placed.size() - 1);
            }
        }
        return best;
    }

    /** Returns a day on which {@code count} requests want the same block of 10 minutes, on any of the antennas. */
    public static Day clash(int count, String... antennas) {
        return sameRequests(
                count,
                Stream.of(antennas)
                        .map(name -> new Alternative(name, 0, 10, 10))
                        .toList());
    }

    public static Day sameRequests(int count, List<Alternative> alternatives) {
        return new Day(IntStream.range(0, count)
                .mapToObj(i -> new Request("r" + i, 0, Altitude.LOW, alternatives))
                .toList());
    }
}
