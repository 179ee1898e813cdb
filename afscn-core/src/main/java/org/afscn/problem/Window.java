package org.afscn.problem;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.afscn.InputException;
import org.afscn.internal.support.Nanos;

/** A period in which an antenna, or several together, can serve a request. Immutable. */
public final class Window {
    private final List<String> antennas;
    private final Period period;
    private final OptionalLong duration;
    private final TimeForm form;

    private Window(List<String> antennas, Period period, OptionalLong duration, TimeForm form) {
        this.antennas = antennas;
        this.period = period;
        this.duration = duration;
        this.form = form;
    }

    /**
     * Returns a window on one antenna.
     *
     * @throws IllegalArgumentException if it ends before it starts
     */
    public static Window on(String antenna, Instant start, Instant end) {
        if (end.isBefore(start)) {
            throw new InputException("The window on " + antenna + " ends at " + end + ", before its start " + start);
        }
        return new Window(
                List.of(antenna), new Period(Nanos.of(start), Nanos.of(end)), OptionalLong.empty(), TimeForm.UTC);
    }

    /**
     * Returns this window with further antennas, which a contact occupies for the same block.
     *
     * @throws IllegalArgumentException if an antenna is named twice
     */
    public Window with(List<String> further) {
        List<String> all = Stream.concat(antennas.stream(), further.stream()).toList();
        if (Set.copyOf(all).size() < all.size()) {
            throw new InputException("A window names an antenna twice: " + String.join(", ", all));
        }
        return new Window(all, period, duration, form);
    }

    /** Returns this window with a duration of its own, in place of its request's. */
    public Window lasting(Duration length) {
        if (length.isNegative()) {
            throw new InputException("The duration on " + antenna() + " is negative: " + length);
        }
        return new Window(antennas, period, OptionalLong.of(Nanos.of(length)), form);
    }

    /** Returns this window with another spelling for the times of its contacts. */
    public Window spelled(TimeForm spelling) {
        return new Window(antennas, period, duration, spelling);
    }

    /** Returns the first antenna. */
    public String antenna() {
        return antennas.get(0);
    }

    /** Returns all the antennas that a contact occupies. */
    public List<String> antennas() {
        return antennas;
    }

    /** Returns the period in which the contact must lie. Its turnaround and teardown may lie outside. */
    public Period period() {
        return period;
    }

    /** Returns how the times are spelled. Stations in different zones each keep their own. */
    public TimeForm form() {
        return form;
    }

    OptionalLong duration() {
        return duration;
    }

    Window part(long start, long end, long length) {
        return new Window(antennas, new Period(start, end), OptionalLong.of(length), form);
    }

    @Override
    public String toString() {
        return String.join("+", antennas) + " from " + form.format(period.start()) + " to " + form.format(period.end());
    }
}
