package org.afscn.search;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.afscn.model.Alternative;
import org.afscn.model.Day;
import org.afscn.model.Request;
import org.apache.commons.rng.UniformRandomProvider;

/** Starting points for a search. */
public final class Permutations {
    private Permutations() {}

    /** Returns a uniformly random permutation of {@code 0 .. size - 1}. */
    public static int[] random(int size, UniformRandomProvider random) {
        int[] permutation = new int[size];
        for (int i = 0; i < size; i++) {
            int j = random.nextInt(i + 1);
            permutation[i] = permutation[j];
            permutation[j] = i;
        }
        return permutation;
    }

    /**
     * Returns the paper's greedy order, least flexible request first: by decreasing share of the mean window that the
     * block fills, then by fewer alternatives, then in request order.
     */
    public static int[] byFlexibility(Day day) {
        return IntStream.range(0, day.size())
                .mapToObj(index -> Tightness.of(index, day.requests().get(index)))
                .sorted(Comparator.<Tightness>reverseOrder().thenComparingInt(Tightness::alternatives))
                .mapToInt(Tightness::request)
                .toArray();
    }

    /** The fraction {@code blocks / windows}, kept exact so that ties are ties. Both include the turnaround. */
    private record Tightness(int request, int alternatives, long blocks, long windows)
            implements Comparable<Tightness> {
        static Tightness of(int index, Request request) {
            long blocks = 0;
            long windows = 0;
            for (Alternative alternative : request.alternatives()) {
                blocks += (long) request.turnaround() + alternative.duration();
                windows += (long) request.turnaround() + alternative.end() - alternative.start();
            }
            return new Tightness(index, request.alternatives().size(), blocks, Math.max(1, windows));
        }

        @Override
        public int compareTo(Tightness other) {
            int high = Long.compare(Math.multiplyHigh(blocks, other.windows), Math.multiplyHigh(other.blocks, windows));
            return high != 0 ? high : Long.compareUnsigned(blocks * other.windows, other.blocks * windows);
        }
    }
}
