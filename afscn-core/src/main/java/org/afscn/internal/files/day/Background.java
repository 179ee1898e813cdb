package org.afscn.internal.files.day;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.afscn.internal.support.Uptime;
import org.afscn.problem.Contact;
import org.afscn.problem.Period;
import org.afscn.problem.Request;

/**
 * What a day's files say that its problem does not hold, and that a replan must know.
 *
 * @param orders by satellite, the requests of its standing order by their starts
 * @param antennas has all their downtimes, also those that no block of the day could meet
 * @param satellites likewise
 */
public record Background(Map<String, NavigableMap<Long, Order>> orders, Uptime antennas, Uptime satellites) {
    public static final Background NONE = new Background(Map.of(), new Uptime(), new Uptime());

    /** The request for one period of a standing order. */
    public record Order(String request, Period period) {}

    /** Returns the name of the request for a satellite's period at a time. */
    public Optional<String> orderAt(String satellite, long time) {
        return Optional.ofNullable(orders.get(satellite))
                .map(periods -> periods.floorEntry(time))
                .filter(order -> time < order.getValue().period().end())
                .map(order -> order.getValue().request());
    }

    public boolean isOrder(Request request) {
        return orders.containsKey(request.satellite()) && request.name().startsWith(request.satellite() + " ");
    }

    /** Returns whether no downtime of the files meets a contact. */
    public boolean isUp(Contact contact) {
        return antennas.isUp(
                        contact.antennas(),
                        contact.block().start(),
                        contact.block().end())
                && satellites.isUp(
                        List.of(contact.request().satellite()),
                        contact.period().start(),
                        contact.period().end());
    }
}
