package org.afscn.problem;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.afscn.InputException;
import org.afscn.internal.support.Nanos;
import org.afscn.model.Altitude;
import org.jspecify.annotations.Nullable;

/** A wish for antenna time, which one contact in any of its windows serves, or two if it may be split. Immutable. */
public final class Request {
    private final String name;
    private final String satellite;
    private final BigDecimal priority;
    private final long turnaround;
    private final long teardown;
    private final OptionalLong duration;
    private final OptionalLong minDuration;
    private final OptionalLong minPiece;
    private final boolean required;
    private final Altitude altitude;
    private final List<Window> windows;
    private final long asked;

    private Request(Builder builder) {
        name = builder.name;
        satellite = builder.satellite;
        priority = builder.priority;
        turnaround = builder.turnaround;
        teardown = builder.teardown;
        duration = builder.duration;
        minDuration = builder.minDuration;
        minPiece = builder.minPiece;
        required = builder.required;
        altitude = builder.altitude;
        windows = List.copyOf(builder.windows);
        asked = windows.stream().mapToLong(this::longest).max().orElse(duration.orElse(0));
    }

    /** Starts a request. Its name must be unique within a problem. */
    public static Builder named(String name) {
        return new Builder(name);
    }

    /** Starts a request that has all the terms and windows of this one. */
    public Builder toBuilder() {
        Builder builder = new Builder(name);
        builder.windows.addAll(windows);
        builder.satellite = satellite;
        builder.priority = priority;
        builder.turnaround = turnaround;
        builder.teardown = teardown;
        builder.duration = duration;
        builder.minDuration = minDuration;
        builder.minPiece = minPiece;
        builder.required = required;
        builder.altitude = altitude;
        return builder;
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns whom the request is for, which is its own name unless a satellite was given. */
    public String satellite() {
        return satellite;
    }

    /** Returns the weight, which is higher the more important the request is. */
    public BigDecimal priority() {
        return priority;
    }

    /** Returns whether the request may not be bumped. */
    public boolean required() {
        return required;
    }

    /** Returns the orbit, which only two of the paper's algorithms look at. */
    public Altitude altitude() {
        return altitude;
    }

    /** Returns the windows, in the order given. */
    public List<Window> windows() {
        return windows;
    }

    /** Returns the time asked for: the duration, or without one the longest window. */
    public long asked() {
        return asked;
    }

    /** Returns the least time that serves the request, if less than all will do. */
    public OptionalLong minDuration() {
        return minDuration;
    }

    /**
     * Returns the least length of each of two contacts, if the request may be split. The two never overlap, and together
     * last from {@link #minDuration}, if there is one, to {@link #asked}.
     */
    public OptionalLong minPiece() {
        return minPiece;
    }

    /** Returns the greatest length of a single contact in a window, which may be more than the window has. */
    public long longest(Window window) {
        return window.duration().orElse(duration.orElse(window.period().length()));
    }

    /** Returns the least length of a single contact in a window. */
    public long shortest(Window window) {
        return minDuration.orElse(longest(window));
    }

    /**
     * Returns the <em>block</em> of a contact: the time for which it occupies its antennas, from the start of its
     * turnaround to the end of its teardown. For a window's period, that is all the time that a block can reach.
     */
    public Period block(Period contact) {
        return new Period(contact.start() - turnaround, contact.end() + teardown);
    }

    /**
     * Returns where a contact can be if its block must lie in a period. The result may end before it starts.
     *
     * @deprecated This was a helper of the solver. Use the {@link #turnaround} and the {@link #teardown}.
     */
    @Deprecated
    public Period contactWithin(Period block) {
        return new Period(block.start() + turnaround, block.end() - teardown);
    }

    /** Returns the set-up time before each contact. */
    public long turnaround() {
        return turnaround;
    }

    /** Returns the time for which the antennas stay occupied after each contact. */
    public long teardown() {
        return teardown;
    }

    /** Returns whether another request has the same name, terms and windows, however their times are spelled. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Request request
                        && name.equals(request.name)
                        && ProblemChecksum.of(this).equals(ProblemChecksum.of(request)));
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }

    /** Collects the terms of a request. Its methods throw {@link IllegalArgumentException} for a wrong value. */
    public static final class Builder {
        private static final BigDecimal HIGHEST_PRIORITY = BigDecimal.valueOf(1_000_000_000);
        private static final int PRIORITY_DECIMALS = 9;

        private final String name;
        private final List<Window> windows = new ArrayList<>();
        private String satellite;
        private BigDecimal priority = BigDecimal.ONE;
        private long turnaround;
        private long teardown;
        private OptionalLong duration = OptionalLong.empty();
        private OptionalLong minDuration = OptionalLong.empty();
        private OptionalLong minPiece = OptionalLong.empty();
        private boolean required;
        private Altitude altitude = Altitude.HIGH;

        private Builder(String name) {
            this.name = requireNonNull(name, "name");
            satellite = name;
        }

        /** Adds a window. The paper's algorithms try them in this order. */
        public Builder window(Window window) {
            windows.add(window);
            return this;
        }

        /** Says whom the request is for. */
        public Builder satellite(String satellite) {
            this.satellite = requireNonNull(satellite, "satellite");
            return this;
        }

        /** Sets the weight, which is 1 by default. It is positive, at most 10^9, and kept to nine decimals. */
        public Builder priority(BigDecimal weight) {
            if (weight.compareTo(HIGHEST_PRIORITY) > 0 || weight.compareTo(BigDecimal.valueOf(1, 9)) < 0) {
                throw wrong("priority", "is not from 0.000000001 to " + HIGHEST_PRIORITY + ": " + weight);
            }
            priority =
                    weight.setScale(PRIORITY_DECIMALS, RoundingMode.HALF_EVEN).stripTrailingZeros();
            return this;
        }

        /** Sets the length of the contact. Without one, it takes the whole of whichever window is used. */
        public Builder duration(Duration length) {
            duration = OptionalLong.of(atLeast(0, "duration", length));
            return this;
        }

        /** Lets anything from this length up to the duration serve the request. */
        public Builder minDuration(Duration length) {
            minDuration = OptionalLong.of(atLeast(1, "least duration", length));
            return this;
        }

        /** Lets two contacts serve the request, each at least this long. */
        public Builder minPiece(Duration length) {
            minPiece = OptionalLong.of(atLeast(1, "least piece", length));
            return this;
        }

        /** Sets the set-up time before each contact. */
        public Builder turnaround(Duration length) {
            turnaround = atLeast(0, "turnaround", length);
            return this;
        }

        /** Sets the time for which the antennas stay occupied after each contact. */
        public Builder teardown(Duration length) {
            teardown = atLeast(0, "teardown", length);
            return this;
        }

        /** Says whether the request may not be bumped. */
        public Builder required(boolean required) {
            this.required = required;
            return this;
        }

        /** Sets the orbit, which is high by default. */
        public Builder altitude(Altitude altitude) {
            this.altitude = requireNonNull(altitude, "altitude");
            return this;
        }

        /** Returns the request. */
        public Request build() {
            if (minDuration.orElse(0) > duration.orElse(Long.MAX_VALUE)) {
                throw wrong("least duration", "is longer than its duration");
            }
            return new Request(this);
        }

        private long atLeast(long least, String term, Duration length) {
            long nanos = Nanos.of(length);
            if (nanos < least) {
                throw wrong(term, (least > 0 ? "is not positive: " : "is negative: ") + length);
            }
            return nanos;
        }

        private InputException wrong(String term, String cause) {
            return new InputException("The " + term + " of " + name + " " + cause);
        }
    }
}
