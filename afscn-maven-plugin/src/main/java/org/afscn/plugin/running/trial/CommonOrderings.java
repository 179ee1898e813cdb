package org.afscn.plugin.running.trial;

import java.util.BitSet;
import java.util.List;
import org.afscn.model.Altitude;
import org.afscn.model.Day;

/**
 * The pairs of requests that stand in the same order in every one of some permutations (§6.2.1).
 *
 * @param lowBeforeHigh the pairs of a low-altitude request before a high one
 * @param other all the rest
 * @param byChance how many pairs of any kind that many random permutations would share
 * @param lowBeforeHighByChance how many of those would be low before high
 */
record CommonOrderings(int lowBeforeHigh, int other, double byChance, double lowBeforeHighByChance) {
    /** Counts the common orderings. Of no permutations there are none. */
    static CommonOrderings of(Day day, List<List<Integer>> permutations) {
        if (permutations.isEmpty()) {
            return new CommonOrderings(0, 0, 0, 0);
        }
        BitSet high = new BitSet();
        BitSet[] alwaysAfter = new BitSet[day.size()];
        for (int request = 0; request < day.size(); request++) {
            high.set(request, day.requests().get(request).altitude() == Altitude.HIGH);
            alwaysAfter[request] = new BitSet();
            alwaysAfter[request].set(0, day.size());
        }
        for (List<Integer> permutation : permutations) {
            BitSet after = new BitSet();
            for (int position = day.size() - 1; position >= 0; position--) {
                alwaysAfter[permutation.get(position)].and(after);
                after.set(permutation.get(position));
            }
        }
        int all = 0;
        int lowBeforeHigh = 0;
        for (int request = 0; request < day.size(); request++) {
            all += alwaysAfter[request].cardinality();
            alwaysAfter[request].and(high);
            lowBeforeHigh += high.get(request) ? 0 : alwaysAfter[request].cardinality();
        }
        double highCount = high.cardinality();
        return new CommonOrderings(
                lowBeforeHigh,
                all - lowBeforeHigh,
                Math.scalb(day.size() * (day.size() - 1.0), -permutations.size()),
                Math.scalb((day.size() - highCount) * highCount, -permutations.size()));
    }
}
