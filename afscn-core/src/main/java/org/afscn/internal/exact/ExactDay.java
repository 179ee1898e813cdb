package org.afscn.internal.exact;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@link org.afscn.model.Day} as its files give it, before any rounding. */
public final class ExactDay {
    private final List<ExactRequest> requests;
    private final List<Outage> outages;
    private final Bookings<Outage> down;
    private final TimeForm form;
    private final long from;
    private final long to;

    /** Creates a day, keeping only the parts of the outages that a block could meet. */
    public ExactDay(List<ExactRequest> requests, List<Outage> outages) {
        this.requests = List.copyOf(requests);
        form = windows().map(ExactWindow::form).findFirst().orElse(TimeForm.MINUTES);
        from = requests.stream()
                .flatMapToLong(request ->
                        request.windows().stream().mapToLong(window -> window.start() - request.turnaround()))
                .min()
                .orElse(0);
        to = windows().mapToLong(ExactWindow::end).max().orElse(0);
        Set<String> antennas = antennas();
        this.outages = outages.stream()
                .filter(outage -> antennas.contains(outage.antenna()) && outage.shared(from, to) > 0)
                .map(outage -> new Outage(outage.antenna(), Math.max(from, outage.from()), Math.min(to, outage.to())))
                .distinct()
                .toList();
        down = new Bookings<>(this.outages);
    }

    public List<ExactRequest> requests() {
        return requests;
    }

    public List<Outage> outages() {
        return outages;
    }

    /** Returns how the first time in the file is spelled. */
    public TimeForm form() {
        return form;
    }

    /** Returns the earliest time at which a block can start. */
    public long from() {
        return from;
    }

    /** Returns the end of the last window. */
    public long to() {
        return to;
    }

    public SortedSet<String> antennas() {
        return windows().map(ExactWindow::antenna).collect(Collectors.toCollection(TreeSet::new));
    }

    public Stream<ExactWindow> windows() {
        return requests.stream().flatMap(request -> request.windows().stream());
    }

    /** Returns the outages that share time with {@code [start, end)}, by start. */
    public Stream<Outage> outages(String antenna, long start, long end) {
        return down.during(antenna, start, end);
    }

    /** Returns a request's windows without the outages. There are none if it fits nowhere. */
    public List<ExactWindow> usableWindows(ExactRequest request) {
        return request.windows().stream()
                .flatMap(window ->
                        request.freeParts(window, down.around(request, window).toList()).stream())
                .toList();
    }
}
