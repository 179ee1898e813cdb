package org.afscn.internal.solver.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.compiled.Resource;
import org.afscn.internal.judges.proof.Prices;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Period;

/** Prices for the time of a network's resources, in the unit of the value, and their form in a certificate. */
public final class PriceList {
    /** Leaves the checker's sums far from overflow. */
    private static final double ROOM = 1e18;

    /** A certificate resolves the grain of the value this finely, if there is room. */
    private static final double UNITS_PER_GRAIN = 1e9;

    /** A period, and the price of all of it. */
    public record Run(long from, long to, double price) {}

    private final Goal goal;
    private final List<List<Run>> runs = new ArrayList<>();
    private final Map<Integer, Double> splitPrices = new HashMap<>();
    private final double[] multipliers;

    public PriceList(Goal goal) {
        this.goal = goal;
        goal.network().resources().forEach(resource -> runs.add(new ArrayList<>(0)));
        multipliers = new double[goal.balances() ? goal.network().satellites() : 0];
        Arrays.fill(multipliers, 1);
    }

    /** Adds to the price of a period, which may overlap others. */
    public void add(int resource, long from, long to, double price) {
        if (price > 0) {
            runs.get(resource).add(new Run(from, to, price));
        }
    }

    public void setSplitPrice(int request, double price) {
        if (price != 0) {
            splitPrices.put(request, price);
        }
    }

    public void setMultiplier(int satellite, double multiplier) {
        multipliers[satellite] = multiplier;
    }

    public double splitPrice(int request) {
        return splitPrices.getOrDefault(request, 0.0);
    }

    public double multiplier(int satellite) {
        return multipliers[satellite];
    }

    /** Lowers a resource's prices to a rate, and tells of each run that was dearer by more than a tolerance. */
    public void limit(int resource, double perNano, double tolerance, Consumer<Run> dearer) {
        runs(resource).replaceAll(run -> {
            double most = perNano * (run.to - run.from);
            if (run.price > most + tolerance) {
                dearer.accept(run);
            }
            return run.price > most ? new Run(run.from, run.to, most) : run;
        });
    }

    /** Returns what bumping a request costs beside these prices. */
    public double worth(int request) {
        return goal.bumped(Level.VALUE, request)
                * (goal.balances() ? multipliers[goal.network().satellite(request)] : 1);
    }

    /** Returns a resource's runs in order of time, cut so that none overlap. */
    public List<Run> runs(int resource) {
        List<Run> own = runs.get(resource);
        own.sort((one, other) -> Long.compare(one.from, other.from));
        for (int i = 1; i < own.size(); i++) {
            if (own.get(i).from < own.get(i - 1).to) {
                runs.set(resource, apart(own));
                break;
            }
        }
        return runs.get(resource);
    }

    private static List<Run> apart(List<Run> overlapping) {
        long[] times = new long[2 * overlapping.size()];
        Arrays.setAll(times, i -> i % 2 == 0 ? overlapping.get(i / 2).from : overlapping.get(i / 2).to);
        times = Times.sortedSet(times, times.length);
        double[] prices = new double[times.length];
        for (Run run : overlapping) {
            for (int at = Times.firstFrom(times, run.from); times[at] < run.to; at++) {
                prices[at] += run.price * ((double) (times[at + 1] - times[at]) / (run.to - run.from));
            }
        }
        List<Run> apart = new ArrayList<>();
        for (int at = 0; at < times.length; at++) {
            if (prices[at] > 0) {
                apart.add(new Run(times[at], times[at + 1], prices[at]));
            }
        }
        return apart;
    }

    /** Rounds the prices for a certificate, finely enough for a grain of the value. */
    public Prices toPrices(double grain) {
        double sum = 0;
        for (List<Run> own : runs) {
            for (Run run : own) {
                sum += run.price;
            }
        }
        double greatest = 0;
        for (int request = 0; request < goal.network().size(); request++) {
            greatest = Math.max(greatest, worth(request) + 2 * Math.abs(splitPrice(request)));
        }
        long scale = scale(sum + greatest + Arrays.stream(multipliers).max().orElse(0), grain);
        return toPrices(scale, (double) scale);
    }

    /** Returns a scale that has room for a sum. It is six times a power of ten, which keeps the worth of a nanosecond whole. */
    public static long scale(double sum, double grain) {
        long scale = 6;
        while (scale * grain < UNITS_PER_GRAIN && 10.0 * scale * Math.max(1, sum) < ROOM) {
            scale *= 10;
        }
        return scale;
    }

    /** Returns the prices times a factor, as those of a certificate with this scale. */
    public Prices toPrices(long scale, double factor) {
        Network network = goal.network();
        List<Prices.Row> rows = new ArrayList<>();
        for (int index = 0; index < runs.size(); index++) {
            List<Prices.Run> rounded = new ArrayList<>();
            for (Run run : runs(index)) {
                long price = Math.round(run.price * factor);
                rounded.add(new Prices.Run(
                        new Period(run.from, run.to),
                        goal.doubleBooks() ? Math.min(price, dearest(run, scale)) : price));
            }
            Resource resource = network.resources().get(index);
            if (!rounded.isEmpty()) {
                Prices.Resource kind =
                        resource.kind() == Resource.Kind.ANTENNA ? Prices.Resource.ANTENNA : Prices.Resource.SATELLITE;
                rows.add(new Prices.Row(kind, List.of(resource.name()), rounded));
            }
        }
        Map<String, Long> bySatellite = new HashMap<>();
        for (int satellite = 0; satellite < multipliers.length; satellite++) {
            bySatellite.put(network.satelliteName(satellite), Math.round(multipliers[satellite] * factor));
        }
        Map<String, Long> byRequest = new HashMap<>();
        splitPrices.forEach(
                (request, price) -> byRequest.put(network.request(request).name(), Math.round(price * factor)));
        return new Prices(scale, rows, bySatellite, byRequest);
    }

    /** Where blocks may overlap, no minute may cost more than the scale. A double's error is taken off, unless this is exact. */
    private static long dearest(Run run, long scale) {
        long length = run.to - run.from;
        long divisor = Grain.gcd(Nanos.MINUTE, scale);
        double most = (double) scale / Nanos.MINUTE * length;
        boolean exact = length % (Nanos.MINUTE / divisor) == 0 && most < ROOM;
        return exact ? scale / divisor * (length / (Nanos.MINUTE / divisor)) : (long) (most * (1 - Plan.NOISE));
    }
}
