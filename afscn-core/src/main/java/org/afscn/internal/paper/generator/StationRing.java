package org.afscn.internal.paper.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Stations on a ring, in a pattern of nine that repeats as often as the antennas need. Satellites see arcs of the ring,
 * and arcs cross from one repeat into the next, so a large day does not fall apart into small ones.
 */
final class StationRing {
    private record Template(int antennas, boolean polar, int lowPercent, int arcPercent) {}

    /** The network of 1992, eastwards from Hawaii. The polar station sees a sun-synchronous satellite on every orbit. */
    private static final List<Template> PATTERN = List.of(
            new Template(2, false, 11, 13),
            new Template(2, false, 6, 4),
            new Template(1, false, 6, 16),
            new Template(2, false, 13, 20),
            new Template(3, true, 33, 0),
            new Template(2, false, 13, 27),
            new Template(1, false, 3, 5),
            new Template(1, false, 7, 2),
            new Template(2, false, 8, 13));

    /** Every site's number of antennas divides this, so a station that is cut short keeps whole weights. */
    private static final int WEIGHT_SCALE = 6;

    private static final Weighted<Integer> NARROW_ARC = Weighted.histogram("2:3 3:60 4:37");
    private static final Weighted<Integer> WIDE_ARC = Weighted.histogram("5:3 6:7 7:7 8:18 9:65");
    private static final Comparator<Site> LARGEST_FIRST =
            Comparator.<Site>comparingInt(station -> -station.antennas().size()).thenComparingInt(Site::index);

    private final List<Site> ring = new ArrayList<>();
    private final Weighted<Site> underPasses;
    private final Weighted<Site> arcBeginnings;

    StationRing(int antennas) {
        int left = antennas;
        while (left > 0) {
            int index = ring.size();
            Template site = PATTERN.get(index % PATTERN.size());
            int size = Math.min(left, site.antennas());
            List<String> names = IntStream.range(0, size)
                    .mapToObj(i -> "S" + (index + 1) + "-" + (char) ('A' + i))
                    .toList();
            int scale = WEIGHT_SCALE * size / site.antennas();
            ring.add(new Site(index, names, site.polar(), scale * site.lowPercent(), scale * site.arcPercent()));
            left -= size;
        }
        underPasses = new Weighted<>(ring, Site::lowWeight);
        arcBeginnings = new Weighted<>(ring, Site::arcWeight);
    }

    /** Draws the station that a low-altitude satellite passes over. */
    Site underPass(UniformRandomProvider random) {
        return underPasses.draw(random);
    }

    /** Draws the few neighbouring stations that see a geostationary satellite. */
    List<Site> narrowArc(UniformRandomProvider random) {
        return arc(arcBeginnings.draw(random).index(), NARROW_ARC.draw(random), station -> !station.polar());
    }

    /** Draws the stations that see a satellite on any other high orbit. */
    List<Site> wideArc(UniformRandomProvider random) {
        return arc(random.nextInt(ring.size()), WIDE_ARC.draw(random), station -> true);
    }

    private List<Site> arc(int first, int length, Predicate<Site> sees) {
        return IntStream.range(first, first + ring.size())
                .mapToObj(i -> ring.get(i % ring.size()))
                .filter(sees)
                .limit(length)
                .sorted(LARGEST_FIRST)
                .toList();
    }
}
