package org.afscn.plugin.goals.mojo;

import java.util.HashMap;
import java.util.Map;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What solve and validate share: how to read a day's files. */
abstract class DayMojo extends AfscnMojo {
    /** Whether rows are passes, each a request of its own, or alternatives of the request that they name. */
    @Parameter(property = "afscn.rows")
    private @Nullable String rows;

    /** What the files call columns whose names are not recognised, such as start=rise_t,antenna=gs. */
    @Parameter(property = "afscn.columns")
    private @Nullable String columns;

    /** What the plain numbers in columns count, such as duration=s. The default is minutes. */
    @Parameter(property = "afscn.units")
    private @Nullable String units;

    /** The zone of timestamps that name none, such as Europe/Berlin. */
    @Parameter(property = "afscn.zone")
    private @Nullable String zone;

    /** Whether dates such as 3/7/2026 are day-first or month-first, should no cell show it. */
    @Parameter(property = "afscn.dateOrder")
    private @Nullable String dateOrder;

    /** Weights for the words or ranks in the column priority, such as critical=8,high=4. */
    @Parameter(property = "afscn.priorities")
    private @Nullable String priorities;

    /** If true, a satellite's contacts never overlap in time. By default they may, except in SatNet. */
    @Parameter(property = "afscn.oneContactPerSatellite")
    private @Nullable String oneContactPerSatellite;

    /** The week of SatNet's problems.json, such as W10_2018. */
    @Parameter(property = "afscn.week")
    private @Nullable String week;

    /** Returns the options that are set, as the library names them. */
    final Map<String, String> options() {
        Map<String, String> options = new HashMap<>();
        put(options, "rows", rows);
        put(options, "columns", columns);
        put(options, "units", units);
        put(options, "zone", zone);
        put(options, "dateOrder", dateOrder);
        put(options, "priorities", priorities);
        put(options, "oneContactPerSatellite", oneContactPerSatellite);
        put(options, "week", week);
        return options;
    }

    private static void put(Map<String, String> options, String name, @Nullable String text) {
        if (text != null) {
            options.put(name, text);
        }
    }
}
