package org.afscn.internal.files.day;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.afscn.internal.files.CsvRow;
import org.afscn.internal.files.column.Column;
import org.afscn.internal.files.time.Lengths;
import org.afscn.internal.files.time.Time;
import org.afscn.internal.files.time.TimeCells;
import org.afscn.internal.support.Nanos;
import org.afscn.internal.support.Uptime;
import org.afscn.problem.Period;
import org.afscn.problem.Request;
import org.afscn.problem.Window;

/** Gathers rows, one for each window and in any order, into requests. */
final class RequestRows {
    /** The name of the one antenna of a file that names none. */
    private static final String ONLY_ANTENNA = "antenna";

    private static final int MOST_REQUESTS = 100_000;
    private static final int MOST_WINDOWS = 2_000_000;

    /** A request so far, and the terms of its first row. */
    private record Gathered(Terms terms, Request request, List<Window> windows) {}

    private final Options options;
    private final Selection selection;
    private final TimeCells times;
    private final Consumer<String> warnings;
    private final AntennaNames antennas;
    private final SatelliteNames satellites;
    private final List<WindowRow> rows = new ArrayList<>();
    private final Map<String, Gathered> requests = new LinkedHashMap<>();
    private final Map<String, Duration> minGaps = new HashMap<>();
    private final Background background = new Background(new HashMap<>(), new Uptime(), new Uptime());
    private final Optional<StandingOrders> standingOrders;
    private Period span = new Period(Long.MAX_VALUE, Long.MIN_VALUE);
    private long windows;

    /** Makes the requests in the order of their first rows, then the passes, then the standing orders. */
    RequestRows(Sheets sheets, Options options, Selection selection, Consumer<String> warnings) {
        this.options = options;
        this.selection = selection;
        this.warnings = warnings;
        times = new TimeCells(sheets.conventions());
        antennas = new AntennaNames(options);
        satellites = new SatelliteNames(sheets.all(), options);
        sheets.all().forEach(sheet -> sheet.table().rows().forEach(row -> read(sheet, row)));
        antennas.warnOfLookalikes(warnings);
        Map<Boolean, List<WindowRow>> byStanding = rows.stream()
                .filter(row -> row.sheet().passes())
                .collect(Collectors.partitioningBy(row -> row.terms().every().isPresent()));
        PassNames names = new PassNames();
        List<WindowRow> passes = byStanding.getOrDefault(false, List.of());
        passes.forEach(names::count);
        passes.forEach(pass -> add(names.name(pass, requests::containsKey), pass));
        standingOrders = order(byStanding.getOrDefault(true, List.of()), names);
    }

    /** Returns the requests, with the windows that are left of their own. */
    List<Request> requests(BiFunction<Request, List<Window>, List<Window>> left) {
        return requests.values().stream()
                .map(gathered -> {
                    Request.Builder builder = gathered.request().toBuilder();
                    left.apply(gathered.request(), gathered.windows()).forEach(builder::window);
                    return builder.build();
                })
                .toList();
    }

    List<WindowRow> rows() {
        return rows;
    }

    Map<String, Duration> minGaps() {
        return minGaps;
    }

    Optional<StandingOrders> standingOrders() {
        return standingOrders;
    }

    Background background() {
        return background;
    }

    AntennaNames antennas() {
        return antennas;
    }

    SatelliteNames satellites() {
        return satellites;
    }

    private void read(Sheet sheet, CsvRow row) {
        Terms own = Terms.of(sheet.source(row), options);
        boolean hasWindow = !sheet.section().format().givesNoWindow(row.get("antenna"));
        String station = !hasWindow
                ? ""
                : own.or(options.defaults)
                        .name(Column.ANTENNA)
                        .orElseGet(() -> sheet.table().has(Column.ANTENNA) ? row.name("antenna") : ONLY_ANTENNA);
        Optional<String> satellite = satellites.of(sheet, row);
        Optional<String> owner = sheet.passes() ? satellite : satellite.or(() -> Optional.of(row.name("request")));
        List<String> aliases =
                owner.map(name -> satellites.aliases(name, sheet, row)).orElse(List.of());
        Optional<Terms> wanted = selection.terms(own, aliases, station);
        Optional<Duration> gap = wanted.flatMap(terms -> terms.length(Column.MIN_GAP));
        boolean standing = wanted.flatMap(Terms::every).isPresent();
        if (owner.isEmpty() && (wanted.isEmpty() || gap.isPresent() || standing)) {
            throw row.error(
                    "this pass names no satellite, which afscn.satellites, every and min_gap need. Say which column"
                            + " does with afscn.columns=satellite=NAME, or give one with afscn.defaults=satellite=NAME.");
        }
        if (wanted.isEmpty()) {
            return;
        }
        gap.ifPresent(length -> minGaps.merge(owner.orElseThrow(), length, BinaryOperator.maxBy(Duration::compareTo)));
        if (!hasWindow) {
            gathered(row.name("request"), wanted.get(), satellite, false);
            return;
        }
        WindowRow read = windows(sheet, wanted.get(), satellite, station);
        rows.add(read);
        count(read.windows().size(), row);
        if (!sheet.passes()) {
            add(row.name("request"), read);
            if (standing) {
                warnings.accept(
                        "'every' has no effect on rows that name their request. To make standing orders of them,"
                                + " set afscn.rows=passes.");
            }
        }
    }

    private WindowRow windows(Sheet sheet, Terms terms, Optional<String> satellite, String station) {
        CsvRow row = terms.row();
        List<String> choices = antennas.of(station, row);
        Time start = sheet.table().start(row, times);
        Period period = new Period(start.nanos(), sheet.table().end(row, times, start));
        Set<String> further = new LinkedHashSet<>();
        for (String name : terms.with()) {
            List<String> named = antennas.of(name, row);
            if (named.size() > 1) {
                throw row.error("'with' names the station " + name + ". Name one of its antennas, such as "
                        + named.get(0) + ".");
            }
            further.addAll(named);
        }
        List<Window> each = choices.stream()
                .map(antenna -> Window.on(antenna, Nanos.instant(period.start()), Nanos.instant(period.end()))
                        .with(further.stream()
                                .filter(name -> !name.equals(antenna))
                                .toList())
                        .spelled(start.form()))
                .toList();
        return new WindowRow(sheet, terms.with(sheet.table().margins(row, times, period)), satellite, station, each);
    }

    private Optional<StandingOrders> order(List<WindowRow> passes, PassNames names) {
        if (passes.isEmpty()) {
            return Optional.empty();
        }
        StandingOrders orders = new StandingOrders(rows);
        for (WindowRow pass : passes) {
            int parts = orders.add(
                    pass.satellite().orElseThrow(),
                    pass.terms().every().orElseThrow().toNanos(),
                    pass);
            count((parts - 1L) * pass.windows().size(), pass.cells());
        }
        for (StandingOrders.Order order : orders.orders()) {
            String name = names.unique(
                    PassNames.plain(
                            order.satellite(), orders.form(), order.period().start()),
                    requests::containsKey);
            order.passes().forEach(pass -> add(name, pass));
            background
                    .orders()
                    .computeIfAbsent(order.satellite(), key -> new TreeMap<>())
                    .put(order.period().start(), new Background.Order(name, order.period()));
        }
        return Optional.of(orders);
    }

    private void add(String name, WindowRow row) {
        Gathered gathered =
                gathered(name, row.terms(), row.satellite(), row.sheet().passes());
        gathered.windows().addAll(row.windows());
        span = new Period(
                Math.min(span.start(), gathered.request().block(row.period()).start()),
                Math.max(span.end(), row.period().end()));
        if (span.end() - Lengths.LONGEST_DAYS * Nanos.DAY > span.start()) {
            throw row.cells()
                    .error("with this row the windows span more than the limit of " + Lengths.LONGEST_DAYS + " days.");
        }
    }

    private Gathered gathered(String name, Terms terms, Optional<String> satellite, boolean pass) {
        Gathered gathered = requests.get(name);
        if (gathered == null) {
            Request.Builder builder = terms.request(name);
            satellite.ifPresent(builder::satellite);
            gathered = new Gathered(terms, builder.build(), new ArrayList<>());
            requests.put(name, gathered);
        } else {
            for (Column column : Terms.COLUMNS) {
                if (!pass || column != Column.SATELLITE) {
                    terms.requireSame(column, gathered.terms(), name, advice(column, pass));
                }
            }
        }
        if (requests.size() > MOST_REQUESTS) {
            throw terms.row().error("there are more than the limit of " + MOST_REQUESTS + " requests.");
        }
        return gathered;
    }

    private static String advice(Column column, boolean pass) {
        if (pass) {
            return " A standing order's passes are one request, so set afscn.columns=" + column
                    + "=none, and give it for the satellite.";
        }
        return column == Column.DURATION ? " If each row is a pass of its own, set afscn.rows=passes." : "";
    }

    private void count(long more, CsvRow row) {
        windows += more;
        if (windows > MOST_WINDOWS) {
            throw row.error("there are more than the limit of " + MOST_WINDOWS + " windows.");
        }
    }
}
