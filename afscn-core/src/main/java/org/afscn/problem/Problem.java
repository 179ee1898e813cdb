package org.afscn.problem;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.afscn.InputException;
import org.afscn.internal.support.Nanos;
import org.afscn.internal.support.Uptime;
import org.jspecify.annotations.Nullable;

/** Requests, and the rules that their schedule must keep. Immutable. */
public final class Problem {
    private final List<Request> requests;
    private final Map<String, Request> byName = new HashMap<>();
    private final List<Downtime> downtimes;
    private final boolean oneContactPerSatellite;
    private final SortedMap<String, Long> minGaps;
    private final List<String> antennas;
    private final Period period;
    private final Uptime uptime = new Uptime();

    /** Computed when first needed. Two threads may both do so, and get the same. */
    private @Nullable String checksum;

    private Problem(Builder builder) {
        requests = List.copyOf(builder.requests);
        oneContactPerSatellite = builder.oneContactPerSatellite;
        minGaps = new TreeMap<>(builder.minGaps);
        downtimes = builder.downtimes.stream()
                .distinct()
                .sorted(Comparator.comparing(Downtime::antenna)
                        .thenComparingLong(down -> down.period().start())
                        .thenComparingLong(down -> down.period().end()))
                .toList();
        downtimes.forEach(down -> uptime.addDowntime(
                down.antenna(), down.period().start(), down.period().end()));
        TreeSet<String> names = new TreeSet<>();
        long start = Long.MAX_VALUE;
        long end = Long.MIN_VALUE;
        for (Request request : requests) {
            if (byName.put(request.name(), request) != null) {
                throw new InputException("Two requests are called " + request.name());
            }
            for (Window window : request.windows()) {
                names.addAll(window.antennas());
                Period reach = request.block(window.period());
                start = Math.min(start, reach.start());
                end = Math.max(end, reach.end());
                if (!reach.contains(window.period()) || end - start < 0) {
                    throw new InputException("With " + request + " the problem spans more than 290 years");
                }
            }
        }
        antennas = List.copyOf(names);
        period = start <= end ? new Period(start, end) : new Period(0, 0);
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a problem that has everything of this one. */
    public Builder toBuilder() {
        Builder builder = builder().requests(requests).oneContactPerSatellite(oneContactPerSatellite);
        downtimes.forEach(builder::downtime);
        builder.minGaps.putAll(minGaps);
        return builder;
    }

    /** Returns a problem that has all the rules of this one, and other requests. */
    public Problem with(Collection<Request> others) {
        Builder builder = toBuilder();
        builder.requests.clear();
        return builder.requests(others).build();
    }

    /** Returns the requests, in the order given. */
    public List<Request> requests() {
        return requests;
    }

    /** Returns the request of a name. */
    public Optional<Request> request(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** Returns the downtimes as they were given, sorted by antenna and start. */
    public List<Downtime> downtimes() {
        return downtimes;
    }

    /** Returns whether a satellite's contacts may not overlap in time. Their turnarounds and teardowns always may. */
    public boolean oneContactPerSatellite() {
        return oneContactPerSatellite;
    }

    /**
     * Returns the least time from the end of one of a satellite's contacts to the start of its next, on any antenna. That
     * is 0 under {@link #oneContactPerSatellite} alone, and absent if its contacts may overlap.
     */
    public OptionalLong minGap(String satellite) {
        Long gap = minGaps.get(satellite);
        if (gap != null) {
            return OptionalLong.of(gap);
        }
        return oneContactPerSatellite ? OptionalLong.of(0) : OptionalLong.empty();
    }

    SortedMap<String, Long> minGaps() {
        return minGaps;
    }

    /** Returns the antennas that some window names, sorted. */
    public List<String> antennas() {
        return antennas;
    }

    /** Returns the time from the earliest possible block to the latest. */
    public Period period() {
        return period;
    }

    /** Returns how the first window's times are spelled. */
    public TimeForm form() {
        return requests.stream()
                .flatMap(request -> request.windows().stream().limit(1))
                .map(Window::form)
                .findFirst()
                .orElse(TimeForm.MINUTES);
    }

    /**
     * Returns a request's windows with the downtimes cut out, and without the parts that are too short for any contact
     * or piece. Every contact of an allowed length in these windows avoids the downtimes, and no other does.
     *
     * @deprecated This was a helper of the solver, and its result grows with windows times downtimes. Read the {@link
     *     Request#windows} and the {@link #downtimes}.
     */
    @Deprecated
    public List<Window> usableWindows(Request request) {
        List<Window> usable = new ArrayList<>();
        for (Window window : request.windows()) {
            long least = Math.min(request.shortest(window), request.minPiece().orElse(Long.MAX_VALUE));
            boolean mayBeEmpty = request.block(new Period(0, least)).length() == 0;
            Period reach = request.block(window.period());
            uptime.visit(mayBeEmpty ? List.of() : window.antennas(), reach.start(), reach.end(), (from, to) -> {
                Period part = new Period(from + request.turnaround(), to - request.teardown());
                if (part.length() >= least) {
                    usable.add(
                            part.equals(window.period())
                                    ? window
                                    : window.part(part.start(), part.end(), request.longest(window)));
                }
                return true;
            });
        }
        return Collections.unmodifiableList(usable);
    }

    /** Returns the SHA-256 of the problem's content, in hexadecimal. It does not depend on how a file spelled it. */
    public String checksum() {
        String known = checksum;
        if (known == null) {
            known = ProblemChecksum.of(this);
            checksum = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem problem && checksum().equals(problem.checksum());
    }

    @Override
    public int hashCode() {
        return checksum().hashCode();
    }

    @Override
    public String toString() {
        return "Problem of " + requests.size() + " requests on " + antennas.size() + " antennas";
    }

    /** Collects the parts of a problem. */
    public static final class Builder {
        private static final Duration LONGEST_GAP = Duration.ofDays(366);

        private final List<Request> requests = new ArrayList<>();
        private final List<Downtime> downtimes = new ArrayList<>();
        private final Map<String, Long> minGaps = new HashMap<>();
        private boolean oneContactPerSatellite;

        private Builder() {}

        /** Adds a request. */
        public Builder request(Request request) {
            requests.add(request);
            return this;
        }

        /** Adds requests. */
        public Builder requests(Collection<Request> more) {
            requests.addAll(more);
            return this;
        }

        /** Adds a period in which an antenna is down. */
        public Builder downtime(String antenna, Instant start, Instant end) {
            return downtime(new Downtime(antenna, new Period(Nanos.of(start), Nanos.of(end))));
        }

        /** Adds a downtime. It may overlap others, and reach beyond the windows. */
        public Builder downtime(Downtime downtime) {
            downtimes.add(downtime);
            return this;
        }

        /** Says whether a satellite's contacts may not overlap in time. By default they may. */
        public Builder oneContactPerSatellite(boolean exclusive) {
            oneContactPerSatellite = exclusive;
            return this;
        }

        /**
         * Sets the least time between a satellite's contacts. Even a gap of 0 keeps them from overlapping.
         *
         * @throws IllegalArgumentException if it is negative or longer than a year
         */
        public Builder minGap(String satellite, Duration gap) {
            if (gap.isNegative() || gap.compareTo(LONGEST_GAP) > 0) {
                throw new InputException("The least gap of " + satellite + " is not from 0 to a year: " + gap);
            }
            minGaps.put(satellite, Nanos.of(gap));
            return this;
        }

        /**
         * Returns the problem.
         *
         * @throws IllegalArgumentException if two requests share a name
         */
        public Problem build() {
            return new Problem(this);
        }
    }
}
