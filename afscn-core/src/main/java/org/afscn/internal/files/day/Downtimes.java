package org.afscn.internal.files.day;

import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afscn.internal.files.CsvRow;
import org.afscn.internal.files.column.Column;
import org.afscn.internal.files.column.ColumnMap;
import org.afscn.internal.files.source.Delimited;
import org.afscn.internal.files.time.Conventions;
import org.afscn.internal.files.time.DateOrder;
import org.afscn.internal.files.time.Time;
import org.afscn.internal.files.time.TimeCells;
import org.afscn.internal.files.time.Zones;
import org.afscn.internal.support.Names;
import org.afscn.problem.Downtime;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.TimeForm;
import org.afscn.problem.Window;

/** The periods in which antennas or satellites are down. A satellite's are cut out of its windows. */
final class Downtimes {
    static final List<Column> COLUMNS = List.of(Column.ANTENNA, Column.SATELLITE, Column.START, Column.END);

    /** Other names for a satellite's column, such as "name", may as well say what the downtime is for. */
    private static final Pattern SURELY_SATELLITE = Pattern.compile("sat.*|spacecraft.*|norad.*|catnum");

    private final Table table;
    private final Problem day;
    private final RequestRows rows;
    private final Background background;
    private final Consumer<String> warnings;
    private final Set<String> antennas;
    private final Set<String> reported = new HashSet<>();
    private final List<Downtime> ofAntennas = new ArrayList<>();

    private final Set<String> cut = new TreeSet<>();

    private int effective;
    private int endless;

    /**
     * Reads a CSV file that goes with a day. A name that the day lacks may be a typo, or just idle today.
     *
     * @param gap how far a block must stay from a downtime
     */
    Downtimes(
            String source,
            String text,
            Problem day,
            RequestRows rows,
            long gap,
            Options options,
            Consumer<String> warnings) {
        this.day = day;
        this.rows = rows;
        background = rows.background();
        this.warnings = warnings;
        antennas = Set.copyOf(day.antennas());
        Map<Column, String> chosen = new EnumMap<>(Column.class);
        chosen.putAll(options.columns);
        chosen.values().removeIf(ColumnMap.NONE::equals);
        // A title may state the zone too.
        chosen.putIfAbsent(Column.TIME_ZONE, Column.TIME_ZONE.toString());
        table = new Table(Delimited.find(source, text, chosen).tableWithStart(), chosen, Map.of());
        requireColumns();
        Optional<DateOrder> order = TimeCells.dateOrder(table.dates()).or(() -> options.dateOrder);
        Optional<ZoneId> zone = Optional.empty();
        if (day.form().kind() == TimeForm.Kind.INSTANT) {
            zone = options.zone;
            table.honourZones(name -> Zones.named(name, options.zone));
        }
        TimeCells times = new TimeCells(new Conventions(zone, order, Optional.empty()), day);
        Period reach = new Period(day.period().start() - gap, day.period().end() + gap);
        for (CsvRow row : table.rows()) {
            Time start = table.start(row, times);
            boolean ends = !Table.isBlank(row.get(table.has(Column.END) ? "end" : "duration"));
            endless += ends ? 0 : 1;
            Period period = new Period(start.nanos(), ends ? table.end(row, times, start) : Long.MAX_VALUE);
            effective += add(row, period, reach) ? 1 : 0;
        }
    }

    /** Returns those of antennas that a block of the day could meet, in their given times. */
    List<Downtime> ofAntennas() {
        return ofAntennas;
    }

    /** Returns how many rows can affect the day. */
    int effective() {
        return effective;
    }

    String describe() {
        return "Downtimes: " + effective + " of " + table.rows().size() + " can affect this day."
                + (endless == 0 ? "" : " " + endless + (endless == 1 ? " has" : " have") + " no end.")
                + (cut.isEmpty() ? "" : " Those of " + Names.listed(cut) + " are cut out of their windows.");
    }

    /**
     * Returns what is left of a request's windows while its satellite is up. A part asks for as much as its whole window
     * did, and a window that is wholly lost stays as an empty one, so that its request still asks for its time.
     */
    List<Window> cut(Request request, List<Window> windows) {
        if (!cut.contains(request.satellite())) {
            return windows;
        }
        List<Window> parts = new ArrayList<>();
        for (Window window : windows) {

            Duration asked = Duration.ofNanos(request.longest(window));
            free(request.satellite(), window.period())
                    .forEach(part -> parts.add(
                            part.equals(window.period())
                                    ? window
                                    : WindowRow.during(window, part).lasting(asked)));
        }
        return parts;
    }

    private List<Period> free(String satellite, Period whole) {
        List<Period> free = new ArrayList<>();
        background
                .satellites()
                .visit(
                        List.of(satellite),
                        whole.start(),
                        whole.end(),
                        (from, to) -> from == to || free.add(new Period(from, to)));
        return free.isEmpty() ? List.of(new Period(whole.end(), whole.end())) : free;
    }

    private void requireColumns() {
        StrayRows.remove(table, warnings);
        // Times in a column that is not known are likely the ends.
        if (table.layout().hasPeriods()
                || table.unused().values().stream()
                        .anyMatch(index -> table.rows().stream()
                                .anyMatch(row -> row.get(index).matches("[\\d.,]+|.*\\d:\\d\\d.*|\\d{4}-.*")))) {
            table.requirePeriods();
        }
        if (!SURELY_SATELLITE
                        .matcher(table.layout().heading(Column.SATELLITE).key())
                        .matches()
                && table.rows().stream()
                        .allMatch(row ->
                                rows.satellites().called(row.get("satellite")).isEmpty())) {
            table.ignore(Column.SATELLITE);
        }
        if (!table.has(Column.ANTENNA)
                && !table.has(Column.SATELLITE)
                && stations().size() != 1) {
            throw table.error("the header has no column 'antenna' or 'satellite'. Its columns are "
                    + Names.listed(table.headings()) + ". Say which to use with afscn.columns=antenna=NAME.");
        }
        List.of(Column.ANTENNA, Column.SATELLITE, Column.START).forEach(table::requireClear);
    }

    /** Returns whether the row affects the day. */
    private boolean add(CsvRow row, Period period, Period reach) {
        boolean inReach = period.shared(reach) > 0;
        Set<String> satellites = rows.satellites().called(row.get("satellite"));
        if (row.get("antenna").isEmpty()
                && table.has(Column.SATELLITE)
                && !(table.has(Column.ANTENNA) && row.get("satellite").isEmpty())) {
            String name = row.name("satellite");
            if (satellites.isEmpty()) {
                warn(
                        row,
                        "satellite",
                        name,
                        () -> day.requests().stream()
                                .map(Request::satellite)
                                .distinct()
                                .toList());
            } else if (inReach) {
                cut.addAll(satellites);
            }
            Stream.concat(Stream.of(name), satellites.stream())
                    .forEach(satellite -> background.satellites().addDowntime(satellite, period.start(), period.end()));
            return inReach && !satellites.isEmpty();
        }
        String name =
                table.has(Column.ANTENNA) ? row.name("antenna") : stations().get(0);
        List<String> all = rows.antennas().of(name, row);
        all.forEach(antenna -> background.antennas().addDowntime(antenna, period.start(), period.end()));
        List<String> named = all.stream().filter(antennas::contains).toList();
        if (named.isEmpty()) {
            warn(row, "antenna", name, day::antennas);
        } else if (inReach) {
            named.forEach(antenna -> ofAntennas.add(new Downtime(
                    antenna, period.end() < Long.MAX_VALUE ? period : new Period(period.start(), reach.end()))));
        }
        if (!satellites.isEmpty() && reported.add("")) {
            warnings.accept(row.place() + ": this downtime is the antenna's, for all satellites. For one of "
                    + row.get("satellite") + " alone, leave the antenna empty.");
        }
        return inReach && !named.isEmpty();
    }

    private List<String> stations() {
        return day.antennas().size() == 1
                ? day.antennas()
                : day.antennas().stream()
                        .map(AntennaNames::stationOf)
                        .distinct()
                        .toList();
    }

    private void warn(CsvRow row, String kind, String name, Supplier<List<String>> known) {
        if (reported.size() < DayReader.MOST_WARNINGS && reported.add(name)) {
            warnings.accept(row.place() + ": this downtime has no effect: " + Names.unknown(kind, name, known.get()));
        }
    }
}
