package org.afscn.plugin.declared.days;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afscn.internal.paper.generator.StandIn;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Alternative;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Request;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Busy days made of the public days' requests, with the low and high counts of R1 to R5 in turn. A day's seed follows
 * from its name alone, so none is chosen for how it behaves.
 */
public final class DrawnDays {

    public static final List<String> NAMES = IntStream.rangeClosed(1, 25)
            .mapToObj(number -> String.format(Locale.ROOT, "drawn-%02d", number))
            .toList();

    private static final List<StandIn> SIZES = List.of(StandIn.SR1, StandIn.SR2, StandIn.SR3, StandIn.SR4, StandIn.SR5);

    private static final long SEED = 2006;

    /** A satellite asks for much the same time every day, so unmoved requests would collide with their own twins. */
    private static final int MOST_MINUTES_MOVED = 20;

    private DrawnDays() {}

    static NamedDay draw(String name, List<Day> sources) {
        StandIn size = SIZES.get(NAMES.indexOf(name) % SIZES.size());
        UniformRandomProvider random = Seeds.generator(Seeds.derive(SEED, name));
        Day day = new Day(Stream.concat(
                        draw(sources, Altitude.LOW, size.low(), random).stream(),
                        draw(sources, Altitude.HIGH, size.high(), random).stream())
                .toList());
        String source = "drawn from the requests of A1 to A7, in the size of " + size.paperDay();
        return NamedDay.of(name, Origin.DRAWN, name, MinuteView.of(day), source);
    }

    /** Takes no request twice, and lists them by time, as the real days do. */
    private static List<Request> draw(List<Day> sources, Altitude altitude, int count, UniformRandomProvider random) {
        List<Request> pool = new ArrayList<>(sources.stream()
                .flatMap(day -> day.requests().stream())
                .filter(request -> request.altitude() == altitude)
                .toList());
        List<Request> drawn = new ArrayList<>();
        while (drawn.size() < count) {
            Request request = pool.remove(random.nextInt(pool.size()));
            int minutes = random.nextInt(2 * MOST_MINUTES_MOVED + 1) - MOST_MINUTES_MOVED;
            String name = (altitude == Altitude.LOW ? "L" : "H") + (drawn.size() + 1);
            drawn.add(moved(request, name, Math.max(minutes, -opening(request))));
        }
        drawn.sort(Comparator.comparingInt(DrawnDays::opening));
        return drawn;
    }

    private static int opening(Request request) {
        return request.alternatives().stream()
                .mapToInt(Alternative::start)
                .min()
                .orElse(0);
    }

    private static Request moved(Request request, String name, int minutes) {
        return new Request(
                name,
                request.turnaround(),
                request.altitude(),
                request.alternatives().stream()
                        .map(one -> new Alternative(
                                one.antenna(), one.start() + minutes, one.end() + minutes, one.duration()))
                        .toList());
    }
}
