package org.afscn.internal.replan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.afscn.internal.files.day.AntennaNames;
import org.afscn.internal.files.day.Background;
import org.afscn.internal.judges.validation.Bookings;
import org.afscn.problem.Contact;
import org.afscn.problem.Downtime;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Window;

/** The problem that is replanned for, as an earlier contact meets it. */
public final class Today {
    final Problem problem;
    final Background background;

    /** When the list begins. */
    final long start;

    private final Bookings<Downtime> downtimes;

    public Today(Problem problem, Background background) {
        this.problem = problem;
        this.background = background;
        start = startOf(problem);
        downtimes = Bookings.ofDowntimes(problem.downtimes());
    }

    static long startOf(Problem problem) {
        return problem.requests().stream()
                .flatMap(request -> request.windows().stream())
                .mapToLong(window -> window.period().start())
                .min()
                .orElse(0);
    }

    /** Returns whether no downtime meets a contact. */
    boolean isUp(Contact contact) {
        return background.isUp(contact)
                && contact.antennas().stream()
                        .allMatch(antenna ->
                                downtimes.during(antenna, contact.block(), 1).isEmpty());
    }

    /** A pass is taken whole, or is named after its satellite. Other windows may be shared by many requests. */
    static boolean isPass(Request request, Window window) {
        return request.longest(window) >= window.period().length()
                || request.name().startsWith(request.satellite() + " ");
    }

    /** Returns what a satellite's passes over an antenna's station have in common. Unnamed satellites count as one. */
    static List<String> passesOf(Request request, String antenna) {
        boolean unnamed =
                request.satellite().startsWith("pass ") && request.satellite().equals(request.name());
        return List.of(unnamed ? "" : request.satellite(), AntennaNames.stationOf(antenna));
    }

    /** Returns the request's window on a contact's station that has most of its time, and if it can its antennas. */
    static Optional<Window> windowAround(Contact contact, Request request) {
        String station = AntennaNames.stationOf(contact.antenna());
        return request.windows().stream()
                .filter(window -> window.period().shared(contact.period()) > 0
                        || window.period().contains(contact.period()))
                .filter(window -> AntennaNames.stationOf(window.antenna()).equals(station))
                .max(Comparator.comparing((Window window) -> window.antennas().equals(contact.antennas()))
                        .thenComparingLong(window -> window.period().shared(contact.period())));
    }
}
