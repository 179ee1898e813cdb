package org.afscn.internal.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.afscn.internal.support.InputException;
import org.afscn.model.Alternative;
import org.afscn.model.Day;
import org.afscn.model.Request;

/**
 * A day compiled for the builder. The minutes that some request can use, on all antennas, are laid end to end and
 * numbered from 0, so one bitset holds a whole schedule and idle stretches of a long horizon take no room.
 *
 * <p>An <em>option</em> is a usable alternative in those numbers. A request's options are consecutive, in its order
 * of preference. Immutable, so runs can share it.
 */
public final class Timeline {
    private static final long MOST_MINUTES = 1L << 30;

    final Day day;

    /** Request {@code r} has the options from {@code firstOption[r]} up to {@code firstOption[r + 1]}. */
    final int[] firstOption;

    /** By option: the earliest and the latest start of the block, and its length. */
    final int[] earliest;

    final int[] latest;
    final int[] length;
    final int minutes;

    private final List<Alternative> alternatives = new ArrayList<>();

    public Timeline(Day day) {
        this.day = day;
        firstOption = new int[day.size() + 1];
        IntStream.Builder turnarounds = IntStream.builder();
        for (int r = 0; r < day.size(); r++) {
            Request request = day.requests().get(r);
            for (Alternative alternative : day.usableAlternatives(request)) {
                alternatives.add(alternative);
                turnarounds.add(request.turnaround());
            }
            firstOption[r + 1] = alternatives.size();
        }
        earliest = new int[alternatives.size()];
        latest = new int[alternatives.size()];
        length = new int[alternatives.size()];
        minutes = layOut(turnarounds.build().toArray());
    }

    private int layOut(int[] turnaround) {
        List<Integer> options = IntStream.range(0, alternatives.size())
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer option) -> alternatives.get(option).antenna())
                        .thenComparingLong(
                                option -> (long) alternatives.get(option).start() - turnaround[option]))
                .toList();
        String antenna = null;
        long offset = 0;
        long used = 0;
        for (int option : options) {
            Alternative alternative = alternatives.get(option);
            long from = (long) alternative.start() - turnaround[option];
            if (!alternative.antenna().equals(antenna) || from + offset > used) {
                antenna = alternative.antenna();
                offset = used - from;
            }
            used = Math.max(used, alternative.end() + offset);
            if (used > MOST_MINUTES) {
                throw new InputException("The windows cover more than " + MOST_MINUTES + " antenna-minutes.");
            }
            earliest[option] = (int) (from + offset);
            latest[option] = earliest[option] + (alternative.latestStart() - alternative.start());
            length[option] = turnaround[option] + alternative.duration();
        }
        return (int) used;
    }

    /** Returns the minute after the last that an option can occupy. */
    int end(int option) {
        return latest[option] + length[option];
    }

    Alternative alternative(int option) {
        return alternatives.get(option);
    }

    /** Returns the number of 64-minute words, with one to spare so that a read may begin at the last minute. */
    int words() {
        return (minutes >> 6) + 2;
    }
}
