package org.afscn.internal.solver.branching;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.compiled.Resource;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.solver.shared.Grain;
import org.afscn.internal.solver.shared.PriceList;
import org.afscn.internal.solver.shared.Search;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Period;
import org.jspecify.annotations.Nullable;

/**
 * The linear relaxation of a part, in which a request may take a mixture of <em>ways</em>: single contacts, or two
 * pieces in order. It has a column for every way and a row for every instant, and holds only the few that matter: each
 * round solves it, adds the ways that are cheapest at its duals, and adds rows where it books a resource twice. The
 * duals of every round give a bound.
 */
final class Relaxation {
    /** A smaller share of a way is not part of the solution. */
    static final double NEGLIGIBLE = 1e-7;

    /** Beyond so many rows, the inverse of the basis takes too long and too much memory. */
    static final int MOST_ROWS = 3000;

    /** The columns that a round may add: this many, and as many more as there are rows. */
    private static final int NEW_COLUMNS = 200;

    /** Every so many rounds, what has been idle since the last time is dropped. */
    private static final int ROUNDS_BETWEEN_PURGES = 8;

    /** Costs are disturbed at random, or equal ones would stall the simplex. All together by at most this share of a grain. */
    private static final double DISTURBANCE = 0.02;

    private final Search search;
    private final Goal goal;
    private final Network network;
    private final Simplex simplex = new Simplex();
    private final Costs costs;
    private final Shares shares;
    private final Domain[] domains;
    private final Choices[] choices;
    private final @Nullable Capacity[] capacities;
    private final double disturbance;
    private long rounds;

    // Of the last round.
    private Duals duals;
    private final double[] payments;
    private double bound;

    private double shortfall;

    Relaxation(Search search) {
        this.search = search;
        goal = search.goal();
        network = search.network();
        costs = new Costs(search, simplex);
        shares = new Shares(goal, simplex, costs);
        domains = new Domain[network.size()];
        Arrays.setAll(domains, request -> Domain.of(goal, search.level(), request));
        choices = new Choices[network.size()];
        Arrays.setAll(choices, request -> new Choices(simplex, costs, domains[request]));
        boolean[] slides = new boolean[network.resources().size()];
        network.slots().stream()
                .filter(slot -> slot.slack() > 0 || goal.doubleBooks())
                .forEach(slot -> IntStream.of(slot.resources()).forEach(resource -> slides[resource] = true));
        capacities = new Capacity[slides.length];
        for (int resource = 0; resource < slides.length; resource++) {
            // The order of two pieces keeps them apart already.
            boolean priced = network.resources().get(resource).kind() != Resource.Kind.REQUEST;
            capacities[resource] = priced
                    ? new Capacity(
                            simplex, slides[resource] ? 0 : search.grain().spacing(), search.effort())
                    : null;
        }
        disturbance = DISTURBANCE * Math.min(1, search.grain().score() / costs.unit()) / network.size();
        payments = new double[network.size()];
        duals = Duals.free(search);
        addWays(search.best());
    }

    /** Adds the ways of a schedule that lie on the lattice. */
    private void addWays(Plan plan) {
        Grain grain = search.grain();
        Map<Integer, List<Booking>> ways = plan.bookings().stream()
                .sorted(Comparator.comparingLong(Booking::start))
                .collect(Collectors.groupingBy(booking -> booking.slot().request(), TreeMap::new, Collectors.toList()));
        ways.forEach((request, way) -> {
            if (domains[request].allows(way)
                    && way.stream()
                            .allMatch(one ->
                                    grain.floor(one.start()) == one.start() && grain.floor(one.end()) == one.end())) {
                add(request, way);
            }
        });
    }

    private void add(int request, List<Booking> way) {
        Column column = choices[request].add(way, network.request(request).asked(), network.leastOfPair(request));
        column.variable.cost = disturbance * search.shared().random().nextDouble();
        for (Level level : costs.levels()) {
            double amount = goal.cost(level, request, way) - goal.bumped(level, request);
            if (level == Level.VALUE && goal.balances()) {
                shares.charge(column.variable, network.satellite(request), amount);
            } else {
                costs.charge(column.variable, level, amount);
            }
        }
        for (Booking booking : way) {
            for (int track = 0; track < booking.slot().tracks(); track++) {
                Capacity capacity = capacities[booking.slot().resource(track)];
                if (capacity != null && booking.from(track) < booking.to(track)) {
                    capacity.use(column.variable, booking.from(track), booking.to(track), 1);
                }
            }
        }
    }

    /** Lets a period of an antenna be booked again and again, at the cost of its minutes. */
    private void addOverlap(Capacity capacity, long from, long to) {
        Variable variable = simplex.add(0, network.size());
        costs.charge(variable, Level.VALUE, (double) (to - from) / Nanos.MINUTE);
        capacity.use(variable, from, to, -1);
    }

    void restrict(int request, Domain domain) {
        domains[request] = domain;
        choices[request].restrict(domain);
        if (goal.balances()) {
            int satellite = network.satellite(request);
            shares.restrict(satellite, unserved(satellite)::nearest);
        }
    }

    /** Solves the relaxation as it stands, and takes its duals and their bound. Returns false if that failed. */
    boolean solve() {
        if (++rounds % ROUNDS_BETWEEN_PURGES == 0) {
            Stream.of(choices).forEach(own -> own.forget());
            Stream.of(capacities).filter(Objects::nonNull).forEach(capacity -> capacity.forget(ROUNDS_BETWEEN_PURGES));
            simplex.dropRemoved();
        }
        if (simplex.rows() > MOST_ROWS || !simplex.solve(search.effort())) {
            return false;
        }

        shortfall = 0;
        takeDuals();
        priceWays();
        for (int satellite = 0; satellite < shares.count(); satellite++) {
            double share = duals.share(satellite, unserved(satellite));
            bound += duals.ofShare(satellite, share);
            double saving = shares.saving(satellite, share, duals);
            if (saving > tolerance() && shares.add(satellite, share)) {
                noteColumn(saving);
            }
        }
        return true;
    }

    /** Returns the saving that two disturbances and the errors of the duals could feign. */
    private double tolerance() {
        return 2 * disturbance + 4 * Simplex.OPTIMAL;
    }

    private void takeDuals() {
        double[] weights = costs.weights();
        PriceList prices = new PriceList(goal);
        for (int resource = 0; resource < capacities.length; resource++) {
            Capacity capacity = capacities[resource];
            if (capacity != null) {
                capacity.addPrices(resource, costs.unit(), prices);
            }
            if (capacity != null && goal.doubleBooks()) {
                // Time that is dearer than booking it twice gets a column for that, and counts for no more in the
                // bound.
                prices.limit(resource, weights[Level.VALUE.index()] / Nanos.MINUTE, tolerance() * costs.unit(), run -> {
                    addOverlap(capacity, run.from(), run.to());
                    noteColumn(run.price() / costs.unit());
                });
            }
        }
        for (int request = 0; request < choices.length; request++) {
            prices.setSplitPrice(request, choices[request].splitPrice() * costs.unit());
        }
        shares.setMultipliers(prices);
        duals = new Duals(search, prices, weights, costs.kept(weights));
    }

    /** Finds each request's cheapest way for the bound, and adds those that would save most. */
    private void priceWays() {
        record Candidate(int request, List<Booking> way, double saving) {}
        List<Candidate> candidates = new ArrayList<>();
        bound = duals.constant();
        for (int request = 0; request < choices.length; request++) {
            Cheapest.Found found = duals.served(request, domains[request]);
            payments[request] = duals.payment(request, domains[request], found.cost());
            bound += payments[request];
            double saving = (duals.bumped(request) - found.cost()) / costs.unit() - choices[request].hurdle();
            if (saving > tolerance() && !choices[request].has(found.way())) {
                candidates.add(new Candidate(request, found.way(), saving));
            }
            search.effort().charge(Effort.LOOP_OVERHEAD);
            search.effort().require();
        }
        int most = NEW_COLUMNS + simplex.rows();
        if (candidates.size() > most) {
            candidates.sort(Comparator.comparingDouble(candidate -> -candidate.saving));
        }
        candidates.stream().limit(most).forEach(candidate -> add(candidate.request, candidate.way));
        candidates.forEach(candidate -> noteColumn(candidate.saving));
    }

    private void noteColumn(double saving) {
        shortfall += saving * costs.unit();
    }

    /** Returns by how much the last round's new columns could save, and so about how much the bound can rise without new rows. */
    double shortfall() {
        return shortfall;
    }

    boolean raisePenalty() {
        return costs.raisePenalty();
    }

    /** Returns, by resource, where the solution books it twice. */
    List<List<Period>> overloads() {
        return Stream.of(capacities)
                .map(capacity -> capacity == null ? List.<Period>of() : capacity.overloaded())
                .toList();
    }

    void addRows(List<List<Period>> overloads) {
        for (int resource = 0; resource < capacities.length; resource++) {
            for (Period period : overloads.get(resource)) {
                Capacity capacity = requireNonNull(capacities[resource]);
                if (simplex.rows() <= MOST_ROWS) {
                    capacity.addRow(period);
                }
                if (goal.doubleBooks()) {
                    addOverlap(capacity, period.start(), period.end());
                }
            }
        }
    }

    /** While ties are broken below a value of 0, no satellite may lose more than it must. */
    private Unserved unserved(int satellite) {
        Unserved unserved = Unserved.of(network, shares.requests(satellite), domains);
        return search.best().score(Level.VALUE) == 0 ? new Unserved(unserved.least(), 0) : unserved;
    }

    /** Returns the sum of the squares of the shares that the domains alone imply. */
    double leastSquares() {
        return IntStream.range(0, shares.count())
                .mapToDouble(satellite -> Math.pow(unserved(satellite).least(), 2))
                .sum();
    }

    Duals duals() {
        return duals;
    }

    double bound() {
        return bound;
    }

    /** Returns what a request paid in the last round, as a share of what a typical one weighs. */
    double payment(int request) {
        return payments[request] / costs.unit();
    }

    Domain domain(int request) {
        return domains[request];
    }

    List<Column> used(int request) {
        return choices[request].used();
    }

    int rows() {
        return simplex.rows();
    }
}
