package org.afscn.plugin.publishing.site.study;

import java.util.List;
import java.util.stream.Stream;
import org.afscn.plugin.publishing.site.render.Addresses;
import org.afscn.plugin.publishing.site.render.Link;

/**
 * A table laid out like the paper's: a row for each day, and a group of statistics for each algorithm.
 *
 * @param title the objective, if the study has a table for each
 * @param objectives the top line of the head, or none if there is one objective
 */
public record Table(String title, List<Span> objectives, List<Group> groups, List<Block> blocks) {
    public record Span(String title, int columns) {}

    /** The statistics of one label. */
    public record Group(String title, List<String> statistics) {}

    /** Which days a block of rows has. Numbers of different blocks are never set against each other. */
    public enum Days {
        /** Real days and the user's own. */
        JUDGED,
        STAND_INS,
        /** Days of which there are only published values. */
        ABSENT
    }

    public record Block(Days days, List<Row> rows) {}

    /**
     * A day.
     *
     * @param compared whether it has both published values and ours
     */
    public record Row(Link day, String anchor, boolean compared, List<Part> parts) {}

    /**
     * A group's entries in one row.
     *
     * @param remarks such as the number of runs and the distance from the optimum
     */
    public record Part(List<Entry> entries, List<String> remarks) {}

    public int columns() {
        return groups.stream().mapToInt(group -> group.statistics().size()).sum();
    }

    Stream<Entry> entries() {
        return blocks.stream()
                .filter(block -> block.days() != Days.ABSENT)
                .flatMap(block -> block.rows().stream())
                .flatMap(row -> row.parts().stream())
                .flatMap(part -> part.entries().stream());
    }

    /** Returns the id of a day's row. */
    public static String anchor(String day, boolean absent) {
        return (absent ? "absent-" : "day-") + Addresses.daySlug(day);
    }
}
