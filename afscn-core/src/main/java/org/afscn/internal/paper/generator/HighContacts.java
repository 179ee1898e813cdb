package org.afscn.internal.paper.generator;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws high-altitude contacts. On the real days duration, slack and visibility go together (short contacts have much
 * slack, long ones none), so a contact's kind is drawn first and the rest from that kind's histograms.
 */
final class HighContacts {
    static final int TURNAROUND = 15;

    /** Windows open on multiples of this many minutes, as the real ones do. */
    private static final int GRID = 5;

    private record Kind(int perMille, int widePercent, Weighted<Integer> duration, Weighted<Integer> slack) {
        Kind(int perMille, int widePercent, String duration, String slack) {
            this(perMille, widePercent, Weighted.histogram(duration), Weighted.histogram(slack));
        }
    }

    private static final Weighted<Kind> KINDS = new Weighted<>(
            List.of(
                    new Kind(143, 7, "5:1", "0:14 60:86"),
                    new Kind(247, 39, "10:1", "0:21 20:39 35:4 60:32 90:4"),
                    new Kind(209, 71, "15:1", "0:19 10:6 20:12 30:37 45:5 60:21"),
                    new Kind(212, 19, "20:83 25:17", "0:26 10:6 20:7 30:15 35:4 60:36 105:6"),
                    new Kind(140, 77, "30:12 35:24 40:14 45:39 50:6 60:5", "0:75 20:8 30:13 60:4"),
                    new Kind(27, 45, "75:30 90:20 120:10 165:15 190:25", "0:1"),
                    new Kind(22, 40, "300:28 435:32 475:24 660:16", "0:1")),
            Kind::perMille);

    private HighContacts() {}

    static UnnamedRequest draw(StationRing network, UniformRandomProvider random) {
        Kind kind = KINDS.draw(random);
        boolean wide = random.nextInt(100) < kind.widePercent();
        List<Site> stations = wide ? network.wideArc(random) : network.narrowArc(random);
        int start = GRID * random.nextInt(UnnamedRequest.MINUTES_A_DAY / GRID);
        return new UnnamedRequest(
                stations, start, kind.duration().draw(random), kind.slack().draw(random));
    }
}
