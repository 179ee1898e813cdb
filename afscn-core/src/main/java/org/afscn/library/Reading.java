package org.afscn.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.afscn.internal.files.day.Background;
import org.afscn.internal.files.day.DayRead;
import org.afscn.problem.Problem;

/** The problem that an {@link Input} holds, and what was understood of its files. Immutable. */
public final class Reading {
    private final DayRead day;

    Reading(DayRead day) {
        this.day = day;
    }

    /** Returns the problem, with its downtimes. */
    public Problem problem() {
        return day.problem();
    }

    /** Returns the day's name: that of its file or folder, or of its week. */
    public String name() {
        return day.name();
    }

    /** Returns the files that were opened, with those of the satellites and the downtimes last. */
    public List<Path> files() {
        return day.files();
    }

    /** Returns a few lines on the format, the rows and requests, the period, the units and the columns. */
    public List<String> summary() {
        return day.summary().lines();
    }

    /** Returns what the {@link #summary} says as texts, numbers, lists and maps, ready to be written as JSON. */
    public Map<String, Object> facts() {
        return day.summary().facts();
    }

    Background background() {
        return day.background();
    }

    /** Returns what was ignored, and where the reading is legal but unlikely. */
    public List<String> warnings() {
        return day.warnings();
    }
}
