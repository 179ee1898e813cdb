package org.afscn.problem;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.afscn.internal.support.Nanos;
import org.jspecify.annotations.Nullable;

/** Where and when a request is served, in whole or as one of two pieces. Immutable. */
public final class Contact {
    private final Request request;
    private final List<String> antennas;
    private final Period period;
    private final TimeForm form;

    private Contact(Request request, List<String> antennas, Period period, TimeForm form) {
        this.request = request;
        this.antennas = List.copyOf(antennas);
        this.period = period;
        this.form = form;
    }

    /** Returns a contact on the antennas of a window, spelled like it. Nothing is checked here. */
    public static Contact in(Window window, Request request, Period period) {
        return new Contact(request, window.antennas(), period, window.form());
    }

    /** Returns a contact on one or more antennas. Nothing is checked here. */
    public static Contact on(List<String> antennas, Request request, Period period, TimeForm form) {
        return new Contact(request, antennas, period, form);
    }

    /** Returns the request that is served. */
    public Request request() {
        return request;
    }

    /** Returns the first antenna. */
    public String antenna() {
        return antennas.get(0);
    }

    /** Returns all the antennas that are occupied. */
    public List<String> antennas() {
        return antennas;
    }

    /** Returns the time of the contact itself. */
    public Period period() {
        return period;
    }

    /** Returns the time for which the antennas are occupied, turnaround and teardown included. */
    public Period block() {
        return request.block(period);
    }

    /** Returns the start as an instant, which is a real one if the {@link #form} is of that kind. */
    public Instant start() {
        return Nanos.instant(period.start());
    }

    /** Returns the end, as {@link #start} does. */
    public Instant end() {
        return Nanos.instant(period.end());
    }

    /** Returns how the times are spelled. */
    public TimeForm form() {
        return form;
    }

    /** Says where and when, in the user's times, such as "NORTH-A from 100 to 114". */
    public String place() {
        return String.join("+", antennas) + " from " + form.format(period.start()) + " to " + form.format(period.end());
    }

    /** Returns whether another contact is for a request of the same name, on the same antennas at the same time. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Contact contact
                && request.name().equals(contact.request.name())
                && period.equals(contact.period)
                && antennas.size() == contact.antennas.size()
                && antennas.containsAll(contact.antennas)
                && contact.antennas.containsAll(antennas);
    }

    @Override
    public int hashCode() {
        return Objects.hash(request.name(), period);
    }

    @Override
    public String toString() {
        return request + " on " + place();
    }
}
