package org.afscn.plugin.publishing.site.day;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.afscn.library.Result;
import org.afscn.problem.Service;

/** What a satellite, or all of them, asked for and gets. */
public record ServiceRow(String satellite, int requests, int requestsServed, double hours, double hoursServed) {
    static ServiceRow of(Service service) {
        return new ServiceRow(
                service.satellite(),
                service.requests(),
                service.requestsServed(),
                hours(service.asked()),
                hours(service.served()));
    }

    /** Returns the satellites, the worst served first. There are none if the day names none. */
    static List<ServiceRow> bySatellite(Result result) {
        if (result.schedule().problem().requests().stream()
                .allMatch(request -> request.satellite().equals(request.name()))) {
            return List.of();
        }
        return result.service().stream()
                .map(ServiceRow::of)
                .sorted(Comparator.comparingDouble(ServiceRow::share))
                .toList();
    }

    /** Returns the share of the asked time that is served. */
    public double share() {
        return hours == 0 ? 1 : hoursServed / hours;
    }

    private static double hours(Duration length) {
        return (length.toSeconds() + length.toNanosPart() / 1e9) / 3600;
    }
}
