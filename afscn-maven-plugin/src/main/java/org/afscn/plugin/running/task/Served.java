package org.afscn.plugin.running.task;

import java.time.Duration;
import java.util.List;
import org.afscn.problem.Schedule;
import org.afscn.problem.Service;

/**
 * What a schedule gives, in the four measures of the SatNet benchmark.
 *
 * @param requests those that are not bumped
 * @param uRms the root mean square, over the satellites, of the share of asked time that is not served
 * @param uMax the greatest such share
 */
public record Served(double hours, int requests, double uRms, double uMax) {
    public static Served of(Schedule schedule) {
        List<Service> services = schedule.service();
        double hours = 0;
        int requests = 0;
        double squares = 0;
        double worst = 0;
        for (Service service : services) {
            double share = service.asked().isZero() ? 0 : 1 - hours(service.served()) / hours(service.asked());
            hours += hours(service.served());
            requests += service.requestsServed();
            squares += share * share;
            worst = Math.max(worst, share);
        }
        return new Served(hours, requests, Math.sqrt(squares / Math.max(1, services.size())), worst);
    }

    public static double hours(Duration length) {
        return ((double) length.toSeconds() + length.toNanosPart() / 1e9) / 3600;
    }
}
