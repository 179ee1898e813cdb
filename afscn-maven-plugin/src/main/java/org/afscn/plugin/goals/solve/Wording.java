package org.afscn.plugin.goals.solve;

import java.math.BigDecimal;
import java.util.Optional;
import org.afscn.internal.exact.TimeGrid;
import org.afscn.model.Objective;

/** The sentences that {@code solve} and {@code validate} share. */
final class Wording {
    private Wording() {}

    static String amount(Objective objective, BigDecimal value) {
        return switch (objective) {
            case CONFLICTS -> count(value.longValueExact(), "conflict");
            case OVERLAPS -> value.toPlainString() + " min of overlap";
        };
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String standing(Objective objective, BigDecimal value, BigDecimal bound, boolean optimal, TimeGrid grid) {
        String where = grid.isLossless() ? "" : " on the " + grid.seconds() + "-second grid";
        return amount(objective, value)
                + (optimal
                        ? ", proven optimal" + where
                        : "; no schedule" + where + " has less than " + bound.toPlainString())
                + ".";
    }

    static Optional<String> gridNote(TimeGrid grid) {
        if (grid.isLossless()) {
            return Optional.empty();
        }
        return Optional.of("The search rounded times outwards to a " + grid.seconds()
                + "-second grid. The schedule is valid in your exact times, but the lower bound and any proof of"
                + " optimality hold only on that grid.");
    }
}
