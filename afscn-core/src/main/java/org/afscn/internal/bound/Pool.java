package org.afscn.internal.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.afscn.model.Alternative;
import org.afscn.model.Day;
import org.afscn.model.Request;

/**
 * Antennas that no request can tell apart. They act as one resource that holds as many blocks as it has antennas, which
 * spares the search their symmetry.
 *
 * @param antennas the names, sorted
 * @param openings where the blocks of requests may lie, by first minute
 */
record Pool(List<String> antennas, List<Opening> openings) {
    /** Groups the antennas that offer every request the same usable alternatives. */
    static List<Pool> of(Day day) {
        Map<String, List<Opening>> offers = new HashMap<>();
        for (int index = 0; index < day.size(); index++) {
            Request request = day.requests().get(index);
            int turnaround = request.turnaround();
            for (Alternative usable : day.usableAlternatives(request)) {
                offers.computeIfAbsent(usable.antenna(), antenna -> new ArrayList<>())
                        .add(new Opening(
                                index,
                                0,
                                usable.start() - turnaround,
                                usable.latestStart() - turnaround,
                                turnaround + usable.duration()));
            }
        }
        Map<List<Opening>, List<String>> alike = new LinkedHashMap<>();
        for (String antenna : day.antennas()) {
            List<Opening> offer = offers.get(antenna);
            if (offer != null) {
                offer.sort(Comparator.comparingInt(Opening::first));
                alike.computeIfAbsent(offer, key -> new ArrayList<>()).add(antenna);
            }
        }
        List<Pool> pools = new ArrayList<>();
        alike.forEach((offer, antennas) -> {
            int pool = pools.size();
            pools.add(new Pool(
                    antennas,
                    offer.stream()
                            .map(o -> new Opening(o.request(), pool, o.first(), o.last(), o.length()))
                            .toList()));
        });
        return pools;
    }
}
