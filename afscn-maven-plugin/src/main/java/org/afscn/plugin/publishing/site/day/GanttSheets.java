package org.afscn.plugin.publishing.site.day;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.afscn.internal.exact.Contact;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.exact.ExactRequest;
import org.afscn.internal.exact.ExactSchedule;
import org.afscn.internal.exact.ExactWindow;
import org.afscn.internal.exact.Minutes;
import org.afscn.internal.exact.TimeForm;
import org.afscn.model.Altitude;
import org.afscn.plugin.publishing.site.render.Digits;

/** Cuts a schedule into sheets that stay legible: one for about a day, and otherwise one for each day in use. */
final class GanttSheets {
    private static final long LONGEST_SHEET = Minutes.DAY * 3 / 2;
    private static final int MOST_BUMPED_LANES = 12;
    private static final double GAP_PERCENT = 0.2;

    /** A block in nanoseconds. A bumped request has no antenna. */
    private record Mark(
            String antenna, String kind, long from, long start, long end, String name, String summary, String anchor) {
        boolean isOn(TimeAxis sheet) {
            return from < sheet.to() && (end > sheet.from() || start >= sheet.from());
        }

        Gantt.Block on(TimeAxis sheet) {
            return new Gantt.Block(kind, sheet.at(from), sheet.at(start), sheet.at(end), name, summary, anchor);
        }
    }

    private final ExactSchedule schedule;
    private final ExactDay day;
    private final Map<String, String> anchors;
    private final List<Mark> marks = new ArrayList<>();

    /** Takes the ids of the explanations, by request. */
    GanttSheets(ExactSchedule schedule, Map<String, String> anchors) {
        this.schedule = schedule;
        this.anchors = anchors;
        day = schedule.day();
        day.outages()
                .forEach(outage -> marks.add(new Mark(
                        outage.antenna(),
                        "down",
                        outage.from(),
                        outage.from(),
                        outage.to(),
                        "",
                        "Down from " + day.form().format(outage.from()) + " to "
                                + day.form().format(outage.to()),
                        "")));
        schedule.contacts().forEach(contact -> marks.add(contact(contact)));
        schedule.contacts().stream()
                .filter(contact -> schedule.overlap(contact.request()) > 0)
                .forEach(contact -> marks.add(overlap(contact)));
        day.requests().stream()
                .filter(request -> schedule.contact(request).isEmpty()
                        && !request.windows().isEmpty())
                .map(this::bumped)
                .sorted(Comparator.comparingLong(Mark::from))
                .forEachOrdered(marks::add);
    }

    private static Mark contact(Contact contact) {
        String summary = contact.request().name() + ": " + contact.form().format(contact.start()) + " to "
                + contact.form().format(contact.end());
        String kind = contact.request().altitude() == Altitude.LOW ? "low" : "high";
        return new Mark(
                contact.antenna(),
                kind,
                contact.from(),
                contact.start(),
                contact.end(),
                contact.request().name(),
                summary,
                "");
    }

    /** The time that is charged to a request is at the start of its block. */
    private Mark overlap(Contact contact) {
        long shared = schedule.overlap(contact.request());
        String name = contact.request().name();
        return new Mark(
                contact.antenna(),
                "overlap",
                contact.from(),
                contact.from(),
                contact.from() + shared,
                "",
                name + " overlaps by " + Minutes.rounded(shared).toPlainString() + " min",
                anchors.getOrDefault(name, ""));
    }

    private Mark bumped(ExactRequest request) {
        ExactWindow window = request.windows().get(0);
        String summary = request.name() + " is bumped; its first window is on " + window.antenna() + " from "
                + window.form().format(window.start()) + " to " + window.form().format(window.end());
        return new Mark(
                "",
                "bumped",
                window.start(),
                window.start(),
                window.end(),
                request.name(),
                summary,
                anchors.getOrDefault(request.name(), ""));
    }

    List<Gantt> sheets() {
        TimeAxis whole = TimeAxis.of(day);
        if (whole.length() <= LONGEST_SHEET) {
            return List.of(sheet(whole, marks, day.antennas()));
        }
        TimeForm form = day.form();
        return marks.stream()
                .filter(mark -> !mark.kind().equals("down"))
                .flatMapToLong(mark -> LongStream.of(mark.start(), Math.max(mark.start(), mark.end() - 1)))
                .map(form::midnight)
                .distinct()
                .sorted()
                .mapToObj(midnight -> new TimeAxis(midnight, midnight + Minutes.DAY, form))
                .map(time -> sheet(
                        time, marks.stream().filter(mark -> mark.isOn(time)).toList(), List.of()))
                .toList();
    }

    /** Gives a lane to each antenna that is named or has a mark. */
    private static Gantt sheet(TimeAxis time, List<Mark> marks, Collection<String> antennas) {
        SortedMap<String, List<Gantt.Block>> byAntenna = new TreeMap<>();
        antennas.forEach(antenna -> byAntenna.put(antenna, new ArrayList<>()));
        List<List<Gantt.Block>> bumped = new ArrayList<>();
        for (Mark mark : marks) {
            Gantt.Block block = mark.on(time);
            if (mark.kind().equals("bumped")) {
                laneFor(block, bumped).add(block);
            } else {
                byAntenna
                        .computeIfAbsent(mark.antenna(), antenna -> new ArrayList<>())
                        .add(block);
            }
        }
        List<Gantt.Lane> lanes = new ArrayList<>();
        byAntenna.forEach((antenna, blocks) -> lanes.add(new Gantt.Lane(antenna, blocks)));
        bumped.forEach(blocks -> lanes.add(new Gantt.Lane(lanes.size() == byAntenna.size() ? "Bumped" : "", blocks)));
        return new Gantt(title(time, marks), time.axis(), lanes);
    }

    /** Returns the first lane with room. When there are too many, blocks pile up in the emptiest. */
    private static List<Gantt.Block> laneFor(Gantt.Block block, List<List<Gantt.Block>> lanes) {
        ToDoubleFunction<List<Gantt.Block>> end =
                lane -> lane.get(lane.size() - 1).end();
        for (List<Gantt.Block> lane : lanes) {
            if (end.applyAsDouble(lane) + GAP_PERCENT <= block.from()) {
                return lane;
            }
        }
        if (lanes.size() == MOST_BUMPED_LANES) {
            return Collections.min(lanes, Comparator.comparingDouble(end));
        }
        lanes.add(new ArrayList<>());
        return lanes.get(lanes.size() - 1);
    }

    private static String title(TimeAxis time, List<Mark> marks) {
        Map<String, Long> counts = marks.stream().collect(Collectors.groupingBy(Mark::kind, Collectors.counting()));
        return time.day() + ": "
                + Digits.count(counts.getOrDefault("low", 0L) + counts.getOrDefault("high", 0L), "contact")
                + (counts.containsKey("overlap") ? ", " + counts.get("overlap") + " overlapping" : "")
                + (counts.containsKey("bumped") ? ", " + counts.get("bumped") + " bumped" : "");
    }
}
