package org.afscn.internal.solver.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.solver.shared.FirstFit;
import org.afscn.internal.solver.shared.Search;

/**
 * Makes a schedule from the relaxation's solution. A request whose ways differ only in their times wishes for their mean. Once
 * the forks have fixed the order of the contacts, those means fit together and cost what the relaxation does.
 */
final class Rounding {
    /** Times that are this share of a step below the lattice are on it, apart from rounding. */
    private static final double NEARLY = 0.01;

    private record Wish(List<Booking> way, double weight) {}

    private final Search search;
    private final Relaxation relaxation;
    private final FirstFit firstFit;

    Rounding(Search search, Relaxation relaxation) {
        this.search = search;
        this.relaxation = relaxation;
        firstFit = new FirstFit(search.goal(), search.effort());
    }

    /** Offers the schedule to the search. Times off the lattice are tried second, so that they are taken only if they are better. */
    void offer() {
        search.offer(round(search.grain().spacing()));
        if (!search.grain().onLattice()) {
            search.offer(round(1));
        }
    }

    private Plan round(long step) {
        List<Wish> wishes = new ArrayList<>();
        for (int request = 0; request < search.network().size(); request++) {
            List<Column> used = relaxation.used(request);
            double priority = relaxation.domain(request).mayBeBumped() ? 0 : 1;
            for (List<Column> alike : used.stream()
                    .collect(Collectors.groupingBy(Rounding::slots, LinkedHashMap::new, Collectors.toList()))
                    .values()) {
                double weight = alike.stream().mapToDouble(Column::value).sum();
                if (alike.size() > 1) {
                    wishes.add(new Wish(mean(alike, weight, step), priority + weight));
                }
                alike.forEach(column -> wishes.add(new Wish(column.way, priority + column.value())));
            }
        }
        wishes.sort(Comparator.comparingDouble(wish -> -wish.weight));
        return firstFit.complete(
                wishes.stream().map(Wish::way).filter(this::isValid).toList());
    }

    private static List<Integer> slots(Column column) {
        return column.way.stream().map(booking -> booking.slot().id()).toList();
    }

    private List<Booking> mean(List<Column> alike, double weight, long step) {
        List<Booking> mean = new ArrayList<>();
        for (int piece = 0; piece < alike.get(0).way.size(); piece++) {
            Slot slot = alike.get(0).way.get(piece).slot();
            double start = 0;
            double end = 0;
            for (Column column : alike) {
                start += column.value() / weight * (column.way.get(piece).start() - slot.from());
                end += column.value() / weight * (column.way.get(piece).end() - slot.from());
            }
            mean.add(new Booking(slot, slot.from() + down(start, step), slot.from() + down(end, step)));
        }
        return mean;
    }

    /** Rounds down, but takes what is within the simplex's error of the lattice to be on it. */
    private long down(double time, long step) {
        long coarse = search.grain().spacing();
        long nearest = Math.round(time / coarse) * coarse;
        if (step == 1 && Math.abs(time - (double) nearest) <= Simplex.FEASIBLE * (time + (double) coarse)) {
            return nearest;
        }
        return ((long) (time / step + NEARLY)) * step;
    }

    /** The relaxation keeps the limits on two pieces only on average, and rounding may break any limit. */
    private boolean isValid(List<Booking> way) {
        return search.network().addsUp(way)
                && way.stream().allMatch(booking -> Range.of(booking.slot()).holds(booking));
    }
}
