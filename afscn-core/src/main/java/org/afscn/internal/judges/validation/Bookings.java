package org.afscn.internal.judges.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import org.afscn.problem.Contact;
import org.afscn.problem.Downtime;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;

/** Finds what occupies an antenna or a satellite during a period, in logarithmic time for each thing found. */
public final class Bookings<T> {
    private record Held<T>(T holder, Period period) {}

    private final Map<String, Tree<T>> trees = new HashMap<>();

    private Bookings(List<T> holders, Function<T, List<String>> resources, Function<T, Period> period) {
        Map<String, List<Held<T>>> byResource = new HashMap<>();
        for (T holder : holders) {
            Held<T> booking = new Held<>(holder, period.apply(holder));
            if (booking.period().start() < booking.period().end()) {
                for (String resource : resources.apply(holder)) {
                    byResource
                            .computeIfAbsent(resource, name -> new ArrayList<>())
                            .add(booking);
                }
            }
        }
        byResource.forEach((resource, bookings) -> trees.put(resource, new Tree<>(bookings)));
    }

    /** Contacts occupy their antennas for their blocks. */
    public static Bookings<Contact> ofAntennas(List<Contact> contacts) {
        return new Bookings<>(contacts, Contact::antennas, Contact::block);
    }

    /** Contacts occupy their satellite, if it takes one at a time, from their start to the end of its least gap. */
    public static Bookings<Contact> ofSatellites(Schedule schedule) {
        return new Bookings<>(
                schedule.contacts(),
                contact -> List.of(contact.request().satellite()),
                contact -> onSatellite(schedule.problem(), contact.request(), contact.period()));
    }

    /** Returns the time for which a request's contact keeps its satellite from others, which may be none. */
    public static Period onSatellite(Problem problem, Request request, Period contact) {
        OptionalLong gap = problem.minGap(request.satellite());
        return new Period(contact.start(), gap.isPresent() ? contact.end() + gap.getAsLong() : contact.start());
    }

    public static Bookings<Downtime> ofDowntimes(List<Downtime> downtimes) {
        return new Bookings<>(downtimes, downtime -> List.of(downtime.antenna()), Downtime::period);
    }

    /** Returns the first few that share time with a period, by their starts and then in the order given. */
    public List<T> during(String resource, Period period, int most) {
        Tree<T> tree = trees.get(resource);
        List<T> found = new ArrayList<>();
        if (tree != null && period.start() < period.end()) {
            tree.collect(0, tree.sorted.size(), period, most, found);
        }
        return found;
    }

    /** An interval tree, in which the middle of each range of the sorted bookings is that range's root. */
    private static final class Tree<T> {
        private final List<Held<T>> sorted;
        private final long[] latestEnd;

        Tree(List<Held<T>> bookings) {
            bookings.sort(Comparator.comparingLong(booking -> booking.period().start()));
            sorted = bookings;
            latestEnd = new long[sorted.size()];
            index(0, sorted.size());
        }

        private long index(int from, int to) {
            if (from == to) {
                return Long.MIN_VALUE;
            }
            int root = (from + to) / 2;
            latestEnd[root] =
                    Math.max(sorted.get(root).period().end(), Math.max(index(from, root), index(root + 1, to)));
            return latestEnd[root];
        }

        void collect(int from, int to, Period period, int most, List<T> found) {
            int root = (from + to) / 2;
            if (from == to || latestEnd[root] <= period.start()) {
                return;
            }
            collect(from, root, period, most, found);
            Held<T> booking = sorted.get(root);
            if (found.size() < most && booking.period().start() < period.end()) {
                if (booking.period().end() > period.start()) {
                    found.add(booking.holder());
                }
                collect(root + 1, to, period, most, found);
            }
        }
    }
}
