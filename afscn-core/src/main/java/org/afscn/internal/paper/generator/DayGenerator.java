package org.afscn.internal.paper.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.afscn.internal.support.Seeds;
import org.afscn.model.Altitude;
import org.afscn.model.Day;
import org.afscn.model.Request;
import org.apache.commons.rng.UniformRandomProvider;

/** Generates days. It draws whole numbers only, so a recipe gives the same day on every JDK. */
public final class DayGenerator {
    private DayGenerator() {}

    /** Generates a day. As on the real days, the low requests come first, and each group is in order of time. */
    public static Day generate(Recipe recipe) {
        UniformRandomProvider random = Seeds.generator(recipe.seed());
        StationRing network = new StationRing(recipe.antennas());
        LowPasses passes = new LowPasses(network, recipe.coordination(), random);
        List<UnnamedRequest> low = inOrderOfTime(recipe.low(), passes::next);
        List<UnnamedRequest> high = inOrderOfTime(recipe.high(), () -> HighContacts.draw(network, random));

        List<Request> requests = new ArrayList<>(recipe.requests());
        for (int i = 0; i < low.size(); i++) {
            requests.add(low.get(i).toRequest("L" + (i + 1), LowPasses.TURNAROUND, Altitude.LOW));
        }
        for (int i = 0; i < high.size(); i++) {
            requests.add(high.get(i).toRequest("H" + (i + 1), HighContacts.TURNAROUND, Altitude.HIGH));
        }
        return new Day(requests);
    }

    private static List<UnnamedRequest> inOrderOfTime(int count, Supplier<UnnamedRequest> source) {
        List<UnnamedRequest> contacts = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            contacts.add(source.get());
        }
        contacts.sort(Comparator.comparingInt(UnnamedRequest::start));
        return contacts;
    }
}
