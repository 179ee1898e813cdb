package org.afscn.internal.compiled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Objective;
import org.jspecify.annotations.Nullable;

/**
 * An objective and its ties, for one network: what each way of serving a request costs on each {@link Level}. A score is the
 * sum of these costs, with two exceptions on the level of the value. If the goal {@link #doubleBooks}, the overlaps are added.
 * If it {@link #balances}, the costs are shares of a satellite's time, whose sums are squared. Either way, the scores of
 * separate parts add up. Immutable.
 */
public final class Goal {
    /** How many times the median a loss may count in a mean. */
    private static final int OUTLIER = 20;

    private final Network network;
    private final Objective objective;
    private final List<Level> levels = new ArrayList<>(Level.COUNT);
    private final long[] asked;

    /** By level and request, what bumping costs. A level on which no two schedules differ has no array. */
    private final double[] @Nullable [] losses = new double[Level.COUNT][];

    private final boolean countsTime;
    private final boolean rigid;
    private final boolean plain;
    private final boolean passList;

    /** Sets the costs, and those of the ties only if they are wanted. */
    public Goal(Network network, Objective objective, boolean ties) {
        this.network = network;
        this.objective = objective;
        countsTime = objective.countsTime();
        boolean varies = false;
        boolean joins = false;
        boolean onlyPasses = true;
        for (Slot slot : network.slots()) {
            varies |= slot.isElastic() || slot.piece();
            joins |= slot.tracks() > 1;
            onlyPasses &= slot.slack() == 0 && slot.tracks() > 0;
        }
        rigid = !balances() && !(countsTime && varies);
        passList = rigid && !varies && onlyPasses && !doubleBooks();
        plain = rigid && !varies && !joins && !passList;
        asked = new long[network.size()];
        Arrays.setAll(asked, request -> network.request(request).asked());
        addIf(any(this::mustBePlaced), Level.REQUIRED, request -> mustBePlaced(request) ? 1 : 0);
        addIf(true, Level.VALUE, this::lossOfValue);
        if (ties) {
            addTies();
        }
    }

    private double lossOfValue(int request) {
        if (balances()) {
            return asked[request] / network.asked(network.satellite(request));
        }
        double weight =
                doubleBooks() ? 0 : objective.weight(network.request(request)).doubleValue();
        return countsTime ? weight * asked[request] / Nanos.MINUTE : weight;
    }

    private void addTies() {
        addIf(any(request -> network.earlier(request) > 0), Level.CHANGES, network::earlier);
        if (countsTime) {
            // A request that asks for no time loses none, and would be bumped without need.
            addIf(any(request -> asked[request] == 0), Level.PRIORITY, request -> asked[request] == 0 ? 1 : 0);
        } else if (!doubleBooks()) {
            boolean unequal = any(request -> priority(request) != priority(0));
            addIf(unequal && !objective.weighsPriorities(), Level.PRIORITY, this::priority);
            boolean lengthsDiffer = network.slots().stream()
                    .anyMatch(slot -> slot.piece() || slot.shortest() != asked[0] || slot.isElastic());
            addIf(
                    lengthsDiffer || (unequal && objective.weighsPriorities()),
                    Level.TIME,
                    request -> (double) asked[request] / Nanos.MINUTE);
        }
        addIf(any(request -> network.pieces(request).length > 0), Level.SPLITS, request -> 0);
    }

    private double priority(int request) {
        return network.request(request).priority().doubleValue();
    }

    private boolean any(IntPredicate test) {
        for (int request = 0; request < asked.length; request++) {
            if (test.test(request)) {
                return true;
            }
        }
        return false;
    }

    private void addIf(boolean matters, Level level, IntToDoubleFunction loss) {
        if (matters) {
            double[] own = new double[asked.length];
            Arrays.setAll(own, loss);
            losses[level.index()] = own;
            levels.add(level);
        }
    }

    public Network network() {
        return network;
    }

    public Objective objective() {
        return objective;
    }

    /** Returns the levels on which schedules can differ, in order. */
    public List<Level> levels() {
        return levels;
    }

    /** Returns those after the value. */
    public List<Level> ties() {
        return levels.subList(levels.indexOf(Level.VALUE) + 1, levels.size());
    }

    public boolean doubleBooks() {
        return objective.doubleBooks();
    }

    public boolean balances() {
        return objective.balancesSatellites();
    }

    /** Returns whether a request is required or, where blocks may overlap, has a slot. */
    public boolean mustBePlaced(int request) {
        return network.request(request).required() || (doubleBooks() && network.singles(request).length > 0);
    }

    /** Returns whether the value adds up the costs of contacts whose lengths are fixed, or do not matter to it. */
    public boolean isRigid() {
        return rigid;
    }

    /** Returns whether, besides, every slot is a fixed pass, and none may overlap. */
    public boolean isPassList() {
        return passList;
    }

    /** Returns whether the goal is rigid, each request takes one block on one antenna and some can slide, as in the paper. */
    public boolean isPlain() {
        return plain;
    }

    /** Returns whether a longer contact costs less on a level. */
    public boolean countsTime(Level level) {
        return level == Level.TIME || (level == Level.VALUE && countsTime);
    }

    /** Returns what it costs to bump a request. */
    public double bumped(Level level, int request) {
        double[] own = losses[level.index()];
        return own == null ? 0 : own[request];
    }

    /** Returns the sum of that over all requests. */
    public double bumpedAll(Level level) {
        return IntStream.range(0, asked.length)
                .mapToDouble(request -> bumped(level, request))
                .sum();
    }

    /** Returns what it costs to serve a request for so long, apart from what its slots {@linkplain #extra add}. */
    public double served(Level level, int request, long length) {
        if (countsTime(level)) {
            return bumped(level, request) * unserved(request, length);
        }
        // Every earlier contact counts as lost, and each kept slot takes 1 back.
        return level == Level.CHANGES ? bumped(level, request) : 0;
    }

    /** Returns what a request costs with some contacts, which are none if it is bumped. */
    public double cost(Level level, int request, List<Booking> contacts) {
        double extra = 0;
        for (int piece = 0; piece < contacts.size(); piece++) {
            extra += extra(level, contacts.get(piece).slot());
        }
        return contacts.isEmpty() ? bumped(level, request) : served(level, request, Booking.length(contacts)) + extra;
    }

    /** Returns what a contact in a slot adds, whatever its times. */
    public double extra(Level level, Slot slot) {
        return switch (level) {
            case CHANGES -> slot.kept() ? -1 : 0;
            case SPLITS -> slot.piece() ? 0.5 : 0;
            default -> 0;
        };
    }

    public long asked(int request) {
        return asked[request];
    }

    /** Returns the share of its asked time that a request goes without. */
    public double unserved(int request, long length) {
        return asked[request] == 0 ? 0 : (double) (asked[request] - length) / asked[request];
    }

    /** Returns about what one request weighs on a level: a mean that a few huge losses do not sway, or else 1. */
    public double typical(Level level) {
        double[] sorted = IntStream.range(0, asked.length)
                .mapToDouble(request -> bumped(level, request))
                .filter(loss -> loss > 0)
                .sorted()
                .toArray();
        return Arrays.stream(sorted)
                .map(loss -> Math.min(loss, OUTLIER * sorted[sorted.length / 2]))
                .average()
                .orElse(1);
    }

    /** Returns about what one request changes in the score of a plan. Where shares are squared, that grows with them. */
    public double weightOfRequest(Level level, Plan plan) {
        double typical = typical(level);
        return level == Level.VALUE && balances()
                ? 2 * typical * Math.max(typical / network.satellites(), value(plan.score(level)))
                : typical;
    }

    /** Scores a schedule. */
    public Plan plan(List<Booking> bookings) {
        long[] lengths = new long[asked.length];
        boolean[] placed = new boolean[asked.length];
        double[] score = new double[Level.COUNT];
        for (Booking booking : bookings) {
            lengths[booking.slot().request()] += booking.length();
            placed[booking.slot().request()] = true;
            for (Level level : levels) {
                score[level.index()] += extra(level, booking.slot());
            }
        }
        for (Level level : levels) {
            score[level.index()] += sum(
                    level,
                    request -> placed[request] ? served(level, request, lengths[request]) : bumped(level, request));
        }
        score[Level.VALUE.index()] += doubleBooks() ? overlap(bookings) / Nanos.MINUTE : 0;
        return new Plan(score, () -> bookings);
    }

    /** Returns a score that no schedule can go below, because each request would cost as much if it were alone. */
    public double unavoidable(Level level) {
        return sum(level, request -> {
            double least = mustBePlaced(request) ? Double.POSITIVE_INFINITY : bumped(level, request);
            for (Slot slot : network.singles(request)) {
                least = Math.min(least, served(level, request, slot.longest()) + extra(level, slot));
            }
            for (Slot slot : network.pieces(request)) {
                long most = Math.max(network.leastOfPair(request), 2 * slot.longest());
                least = Math.min(
                        least, served(level, request, Math.min(most, asked[request])) + 2 * extra(level, slot));
            }
            return Math.max(0, least);
        });
    }

    private double sum(Level level, IntToDoubleFunction cost) {
        boolean squared = level == Level.VALUE && balances();
        double[] sums = new double[squared ? network.satellites() : 1];
        for (int request = 0; request < asked.length; request++) {
            sums[squared ? network.satellite(request) : 0] += cost.applyAsDouble(request);
        }
        return squared ? Arrays.stream(sums).map(share -> share * share).sum() : sums[0];
    }

    private double overlap(List<Booking> bookings) {
        List<Booking> sorted = new ArrayList<>(bookings);
        sorted.sort(Comparator.comparingLong(
                booking -> booking.start() - booking.slot().before()));
        long[] busyUntil = new long[network.resources().size()];
        Arrays.fill(busyUntil, Long.MIN_VALUE);
        double overlap = 0;
        for (Booking booking : sorted) {
            for (int track = 0; track < booking.slot().tracks(); track++) {
                int antenna = booking.slot().resource(track);
                overlap += (double) (Math.max(booking.from(track), Math.min(booking.to(track), busyUntil[antenna]))
                        - booking.from(track));
                busyUntil[antenna] = Math.max(busyUntil[antenna], booking.to(track));
            }
        }
        return overlap;
    }

    /** Returns the objective's value for a score of the whole problem. */
    public double value(double score) {
        return balances() ? Math.sqrt(Math.max(0, score) / Math.max(1, network.satellites())) : score;
    }
}
