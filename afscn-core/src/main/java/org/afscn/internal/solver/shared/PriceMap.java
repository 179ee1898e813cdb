package org.afscn.internal.solver.shared;

import java.util.Arrays;
import java.util.List;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Slot;

/**
 * Prices by time, to guide a search that works in exact times. They are sampled at even intervals, so a lookup is quick and
 * only close to the truth. Immutable.
 */
public final class PriceMap {
    // A few samples for each run keep its edges, and the most for one resource still fit a core's cache.
    private static final int MOST_SAMPLES = 1 << 14;
    private static final int LEAST_SAMPLES = 128;
    private static final int SAMPLES_PER_RUN = 4;
    private static final Samples FREE = new Samples(0, 0, new float[2]);

    /** The price of all time before each sample of a resource. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Samples(long start, double perNano, float[] before) {
        double at(long time) {
            double position = Math.max(0, Math.min(before.length - 2, (time - start) * perNano));
            int sample = (int) position;
            return before[sample] + (position - sample) * (before[sample + 1] - before[sample]);
        }
    }

    private final Samples[] resources;
    private final double[] worths;

    PriceMap(Goal goal, PriceList prices) {
        resources = new Samples[goal.network().resources().size()];
        Arrays.setAll(resources, resource -> sample(prices.runs(resource)));
        worths = new double[goal.network().size()];
        Arrays.setAll(worths, prices::worth);
    }

    private static Samples sample(List<PriceList.Run> runs) {
        if (runs.isEmpty()) {
            return FREE;
        }
        long start = runs.get(0).from();
        int count = Math.min(MOST_SAMPLES, LEAST_SAMPLES + SAMPLES_PER_RUN * runs.size());
        double perNano = (double) count / (runs.get(runs.size() - 1).to() - start);
        float[] before = new float[count + 2];
        int next = 0;
        double sum = 0;
        for (PriceList.Run run : runs) {
            double from = (run.from() - start) * perNano;
            double to = (run.to() - start) * perNano;
            for (; next < to; next++) {
                before[next] = (float) (next <= from ? sum : sum + run.price() * (next - from) / (to - from));
            }
            sum += run.price();
        }
        Arrays.fill(before, next, before.length, (float) sum);
        return new Samples(start, perNano, before);
    }

    /** Returns the price of all that a contact occupies. */
    public double price(Slot slot, long start, long end) {
        double price = 0;
        for (int track = 0; track < slot.tracks(); track++) {
            Samples samples = resources[slot.resource(track)];
            price += samples.at(end + slot.after(track)) - samples.at(start - slot.before(track));
        }
        return price;
    }

    /** Returns what bumping a request costs. */
    public double worth(int request) {
        return worths[request];
    }
}
