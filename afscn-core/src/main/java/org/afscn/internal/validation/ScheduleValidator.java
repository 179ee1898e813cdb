package org.afscn.internal.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Placement;
import org.afscn.model.Request;
import org.afscn.model.Schedule;

/** Checks a schedule against the rules of a day, and recomputes its value. */
public final class ScheduleValidator {
    private record Block(String request, int from, int to) {}

    private final Day day;
    private final Objective objective;
    private final List<String> violations = new ArrayList<>();

    private ScheduleValidator(Day day, Objective objective) {
        this.day = day;
        this.objective = objective;
    }

    public static Validation validate(Day day, Objective objective, Schedule schedule) {
        return new ScheduleValidator(day, objective).check(schedule);
    }

    private Validation check(Schedule schedule) {
        Map<String, Request> unplaced = new LinkedHashMap<>();
        day.requests().forEach(request -> unplaced.put(request.name(), request));
        Map<String, List<Block>> blocksByAntenna = new TreeMap<>();
        for (Placement placement : schedule.placements()) {
            Request request = unplaced.remove(placement.request());
            if (request == null) {
                violations.add(placement.request() + " is placed twice, or is no request of this day");
            } else if (!isInWindow(request, placement)) {
                violations.add(describe(placement) + " matches none of its windows and durations");
            } else if (isDown(request, placement.antenna(), placement.start(), placement.end())) {
                violations.add(describe(placement) + " runs into a downtime");
            } else {
                blocksByAntenna
                        .computeIfAbsent(placement.antenna(), antenna -> new ArrayList<>())
                        .add(new Block(request.name(), placement.start() - request.turnaround(), placement.end()));
            }
        }
        long overlaps = 0;
        for (Map.Entry<String, List<Block>> antenna : blocksByAntenna.entrySet()) {
            overlaps += overlaps(antenna.getKey(), antenna.getValue());
        }
        if (objective == Objective.CONFLICTS) {
            return new Validation(unplaced.size(), violations);
        }
        unplaced.values().stream()
                .filter(this::fitsSomewhere)
                .forEach(request ->
                        violations.add(request.name() + " is bumped, but minimising overlaps places every request"));
        return new Validation(overlaps, violations);
    }

    private static boolean isInWindow(Request request, Placement placement) {
        return request.alternatives().stream()
                .anyMatch(window -> window.antenna().equals(placement.antenna())
                        && window.start() <= placement.start()
                        && placement.end() <= window.end()
                        && (long) placement.end() - placement.start() == window.duration());
    }

    private boolean isDown(Request request, String antenna, int start, int end) {
        return day.downtimes(antenna).stream().anyMatch(down -> down.intersects(start - request.turnaround(), end));
    }

    private boolean fitsSomewhere(Request request) {
        return request.alternatives().stream()
                .anyMatch(window -> IntStream.rangeClosed(window.start(), window.latestStart())
                        .anyMatch(start -> !isDown(request, window.antenna(), start, start + window.duration())));
    }

    /** Sweeps the blocks by start. Each minute of a block that an earlier block already covers is one overlap. */
    private long overlaps(String antenna, List<Block> blocks) {
        blocks.sort(Comparator.comparingInt(Block::from));
        long sum = 0;
        Block furthest = blocks.get(0);
        for (Block block : blocks.subList(1, blocks.size())) {
            long shared = Math.max(0, (long) Math.min(block.to(), furthest.to()) - block.from());
            sum += shared;
            if (shared > 0 && objective == Objective.CONFLICTS) {
                violations.add(block.request() + " overlaps " + furthest.request() + " on " + antenna);
            }
            if (block.to() > furthest.to()) {
                furthest = block;
            }
        }
        return sum;
    }

    private static String describe(Placement placement) {
        return placement.request() + " on " + placement.antenna() + " from " + placement.start() + " to "
                + placement.end();
    }
}
