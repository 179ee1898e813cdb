package org.afscn.internal.files.day;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.afscn.internal.support.Names;
import org.afscn.problem.Period;
import org.afscn.problem.TimeForm;

/** Sorts the passes of satellites that have {@code every} into periods, each of which makes one request. */
final class StandingOrders {
    private static final int MOST_PERIODS = 100_000;
    private static final int MOST_LISTED = 1_000;

    /** The passes of a satellite that start in a period. */
    record Order(String satellite, Period period, List<WindowRow> passes) {}

    private record Series(long every, NavigableMap<Long, Order> orders) {}

    private final Map<String, Series> bySatellite = new LinkedHashMap<>();
    private final TimeForm form;
    private final Period starts;
    private final long origin;

    /** Periods count from the midnight before the first of a day's rows, or from 0. */
    StandingOrders(List<WindowRow> rows) {
        Comparator<WindowRow> byStart =
                Comparator.comparingLong(row -> row.period().start());
        WindowRow first = Collections.min(rows, byStart);
        form = first.form();
        starts = new Period(
                first.period().start(), Collections.max(rows, byStart).period().start());
        origin = form.kind() == TimeForm.Kind.NUMBER ? 0 : form.midnight(starts.start());
    }

    /** Adds a pass. One that is longer than a period is cut at the periods' ends. Returns the number of parts. */
    int add(String satellite, long every, WindowRow pass) {
        Period whole = pass.period();
        if ((whole.end() - starts.start()) / every > MOST_PERIODS) {
            throw pass.cells()
                    .error("with this row " + satellite + " has more than the limit of " + MOST_PERIODS + " periods.");
        }
        Series series = bySatellite.computeIfAbsent(satellite, name -> new Series(every, new TreeMap<>()));
        int parts = 0;
        long start = periodOf(whole.start(), every);
        do {
            WindowRow part = whole.length() <= every
                    ? pass
                    : pass.during(new Period(Math.max(start, whole.start()), Math.min(start + every, whole.end())));
            series.orders()
                    .computeIfAbsent(
                            start, from -> new Order(satellite, new Period(from, from + every), new ArrayList<>()))
                    .passes()
                    .add(part);
            start += every;
            parts++;
        } while (whole.length() > every && start < whole.end());
        return parts;
    }

    List<Order> orders() {
        return bySatellite.values().stream()
                .flatMap(series -> series.orders().values().stream())
                .toList();
    }

    /** Returns how the periods' starts are spelled. */
    TimeForm form() {
        return form;
    }

    /** Names the first periods without a pass, from the day's first start to its last. The files say nothing of others. */
    List<String> emptyPeriods() {
        List<String> names = new ArrayList<>();
        bySatellite.forEach((satellite, series) -> {
            long start = periodOf(starts.start(), series.every());
            for (; start <= starts.end() && names.size() < MOST_LISTED; start += series.every()) {
                if (!series.orders().containsKey(start)) {
                    names.add(PassNames.plain(satellite, form, start));
                }
            }
        });
        return names;
    }

    /** Says from when the periods count, and whether some are over before the day's first pass. */
    String describe() {
        boolean late = bySatellite.values().stream().anyMatch(series -> starts.start() - origin >= series.every());
        return "Standing orders of " + Names.count(bySatellite.size(), "satellite") + " made "
                + Names.count(orders().size(), "request") + ", one for each period from"
                + PassNames.plain("", form, origin)
                + " that has a pass."
                + (late ? " No period before" + PassNames.plain("", form, starts.start()) + " has one." : "");
    }

    private long periodOf(long time, long every) {
        return time - Math.floorMod(time - origin, every);
    }
}
