package org.afscn.internal.paper.generator;

import java.util.List;
import org.afscn.model.Alternative;
import org.afscn.model.Altitude;
import org.afscn.model.Request;

/** A request before it has a name. It has the same window on every antenna of its stations. */
record UnnamedRequest(List<Site> stations, int start, int duration, int slack) {
    /** Windows open within this many minutes, and may close after them. */
    static final int MINUTES_A_DAY = 1440;

    Request toRequest(String name, int turnaround, Altitude altitude) {
        List<Alternative> alternatives = stations.stream()
                .flatMap(station -> station.antennas().stream())
                .map(antenna -> new Alternative(antenna, start, start + duration + slack, duration))
                .toList();
        return new Request(name, turnaround, altitude, alternatives);
    }
}
