package org.afscn.internal.paper.greedy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.afscn.problem.Contact;
import org.afscn.problem.Objective;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;
import org.afscn.problem.Window;

/** The builder's rule as its documentation words it, by trying every start and length on the ticks. */
final class NaiveBuilder {
    private static final long TICK = MixedProblems.TICK.toNanos();

    private final Problem problem;
    private final List<Contact> placed = new ArrayList<>();

    private NaiveBuilder(Problem problem) {
        this.problem = problem;
    }

    static Schedule build(Problem problem, Objective objective, int[] permutation) {
        NaiveBuilder builder = new NaiveBuilder(problem);
        IntStream.of(permutation)
                .mapToObj(problem.requests()::get)
                .sorted(Comparator.comparing(request -> !request.required()))
                .forEachOrdered(request -> builder.place(request, objective));
        return Schedule.of(problem, builder.placed);
    }

    private void place(Request request, Objective objective) {
        List<Contact> whole = contacts(
                        request, window -> Math.max(request.shortest(window), request.longest(window)), Long.MAX_VALUE)
                .toList();
        Optional<Contact> first = whole.stream().filter(this::isFree).findFirst();
        if (first.isPresent()) {
            placed.add(first.get());
        } else if (objective.doubleBooks()) {
            whole.stream().min(Comparator.comparingLong(this::busyTicks)).ifPresent(placed::add);
        } else {
            Optional<Contact> single = longest(request, request::shortest, Long.MAX_VALUE);
            if (!split(request, single.map(contact -> contact.period().length()).orElse(0L))) {
                single.ifPresent(placed::add);
            }
        }
    }

    private boolean split(Request request, long single) {
        long least = request.minPiece().orElse(Long.MAX_VALUE);
        Optional<Contact> first = longest(request, window -> least, request.asked() - least);
        if (first.isEmpty()) {
            return false;
        }
        placed.add(first.get());
        long length = first.get().period().length();
        Optional<Contact> second = longest(request, window -> least, request.asked() - length);
        long sum = second.map(piece -> length + piece.period().length()).orElse(0L);
        if (sum > single && sum >= request.minDuration().orElse(request.asked())) {
            return placed.add(second.orElseThrow());
        }
        placed.remove(placed.size() - 1);
        return false;
    }

    private Optional<Contact> longest(Request request, ToLongFunction<Window> least, long most) {
        return contacts(request, least, most)
                .filter(this::isFree)
                .min(Comparator.comparingLong(contact -> -contact.period().length()));
    }

    @SuppressWarnings("deprecation") // Holds that released method to the builder too.
    private Stream<Contact> contacts(Request request, ToLongFunction<Window> least, long most) {
        return problem.usableWindows(request).stream()
                .flatMap(window -> ticks(
                                window.period().start(), window.period().end())
                        .flatMap(start -> ticks(least.applyAsLong(window), Math.min(most, request.longest(window)))
                                .map(length -> new Period(start, start + length)))
                        .filter(window.period()::contains)
                        .map(period -> Contact.in(window, request, period)));
    }

    private static Stream<Long> ticks(long from, long to) {
        return LongStream.iterate(from, time -> time <= to, time -> time + TICK).boxed();
    }

    private boolean isFree(Contact contact) {
        return placed.stream().noneMatch(other -> {
            boolean exclusive = problem.oneContactPerSatellite()
                    ? other.request().satellite().equals(contact.request().satellite())
                    : other.request().name().equals(contact.request().name());
            return (exclusive && other.period().shared(contact.period()) > 0)
                    || (other.antennas().stream().anyMatch(contact.antennas()::contains)
                            && other.block().shared(contact.block()) > 0);
        });
    }

    private long busyTicks(Contact contact) {
        return contact.antennas().stream()
                .flatMap(antenna -> ticks(
                                contact.block().start(), contact.block().end() - TICK)
                        .filter(time -> placed.stream()
                                .anyMatch(other -> other.antennas().contains(antenna)
                                        && other.block().contains(new Period(time, time + TICK)))))
                .count();
    }
}
