package org.afscn.plugin.publishing.site.day;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.afscn.plugin.publishing.site.render.Digits;
import org.afscn.problem.Contact;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;
import org.afscn.problem.Schedule.Status;

/** Cuts a schedule into sheets that stay legible: one for about a day or for long contacts, else one for each day in use. */
final class GanttSheets {
    private static final long LONGEST_SHEET = Duration.ofHours(36).toNanos();

    /** A longer sheet is still legible if at most so many of its median contact fit across it. */
    private static final int MOST_ACROSS = 150;

    private static final int MOST_BUMPED_LANES = 12;
    private static final double GAP_PERCENT = 0.2;

    private GanttSheets() {}

    static List<Gantt> of(Schedule schedule, List<Mark> marks) {
        Problem problem = schedule.problem();
        TimeAxis whole = TimeAxis.of(problem);
        if (problem.antennas().isEmpty()) {
            return List.of();
        }
        if (whole.length() <= Math.max((double) LONGEST_SHEET, (double) MOST_ACROSS * medianLength(schedule))) {
            return List.of(sheet(title(whole, counts(schedule, problem.requests())), whole, marks, problem.antennas()));
        }
        Map<Long, List<Request>> byDay = problem.requests().stream()
                .filter(request -> !request.windows().isEmpty())
                .collect(Collectors.groupingBy(request -> problem.form().midnight(start(schedule, request))));
        return LongStream.concat(
                        byDay.keySet().stream().mapToLong(Long::longValue),
                        schedule.contacts().stream()
                                .map(Contact::period)
                                .flatMapToLong(period ->
                                        LongStream.of(period.start(), Math.max(period.start(), period.end() - 1)))
                                .map(problem.form()::midnight))
                .distinct()
                .sorted()
                .mapToObj(midnight -> TimeAxis.ofDay(midnight, problem.form()))
                .map(time -> sheet(
                        title(time, counts(schedule, byDay.getOrDefault(time.from(), List.of()))),
                        time,
                        marks.stream().filter(mark -> mark.isOn(time)).toList(),
                        List.of()))
                .toList();
    }

    private static long medianLength(Schedule schedule) {
        return schedule.contacts().stream()
                .mapToLong(contact -> contact.period().length())
                .sorted()
                .skip(schedule.contacts().size() / 2)
                .findFirst()
                .orElse(0);
    }

    private static long start(Schedule schedule, Request request) {
        return schedule.contacts(request).isEmpty()
                ? request.windows().get(0).period().start()
                : schedule.contacts(request).get(0).period().start();
    }

    /** Gives a lane to each antenna that is named or has a mark. */
    private static Gantt sheet(String title, TimeAxis time, List<Mark> marks, Collection<String> antennas) {
        SortedMap<String, List<Gantt.Bar>> byAntenna = new TreeMap<>();
        antennas.forEach(antenna -> byAntenna.put(antenna, new ArrayList<>()));
        List<List<Gantt.Bar>> bumped = new ArrayList<>();
        for (Mark mark : marks) {
            Gantt.Bar bar = mark.on(time);
            if (mark.kind().equals(Mark.BUMPED)) {
                laneFor(bar, bumped).add(bar);
            } else {
                byAntenna
                        .computeIfAbsent(mark.antenna(), antenna -> new ArrayList<>())
                        .add(bar);
            }
        }
        List<Gantt.Strip> lanes = new ArrayList<>();
        byAntenna.forEach((antenna, bars) -> lanes.add(new Gantt.Strip(antenna, bars)));
        bumped.forEach(bars -> lanes.add(new Gantt.Strip(lanes.size() == byAntenna.size() ? "Bumped" : "", bars)));
        return new Gantt(title, time.axis(), lanes);
    }

    /** Returns the first lane with room. When there are too many, bars pile up in the emptiest. */
    private static List<Gantt.Bar> laneFor(Gantt.Bar bar, List<List<Gantt.Bar>> lanes) {
        ToDoubleFunction<List<Gantt.Bar>> end =
                lane -> lane.get(lane.size() - 1).end();
        for (List<Gantt.Bar> lane : lanes) {
            if (end.applyAsDouble(lane) + GAP_PERCENT <= bar.from()) {
                return lane;
            }
        }
        if (lanes.size() == MOST_BUMPED_LANES) {
            return Collections.min(lanes, Comparator.comparingDouble(end));
        }
        lanes.add(new ArrayList<>());
        return lanes.get(lanes.size() - 1);
    }

    private static Map<Status, Long> counts(Schedule schedule, List<Request> requests) {
        return requests.stream()
                .map(schedule::status)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }

    private static String title(TimeAxis time, Map<Status, Long> counts) {
        long overlapping = counts.getOrDefault(Status.OVERLAPPING, 0L);
        long bumped = counts.getOrDefault(Status.BUMPED, 0L);
        return time.day() + ": " + Digits.count(counts.getOrDefault(Status.SCHEDULED, 0L) + overlapping, "contact")
                + (overlapping > 0 ? ", " + Digits.grouped(overlapping) + " overlapping" : "")
                + (bumped > 0 ? ", " + Digits.grouped(bumped) + " bumped" : "");
    }
}
