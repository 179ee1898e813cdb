package org.afscn.internal.exact;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.afscn.model.Alternative;
import org.afscn.model.Day;
import org.afscn.model.Downtime;
import org.afscn.model.Objective;
import org.afscn.model.Placement;
import org.afscn.model.Request;
import org.afscn.model.Schedule;

/**
 * Turns exact times into the model's whole steps, and a schedule back.
 *
 * <p>If the step divides every time, nothing is lost. Otherwise each block is widened to the steps that it touches, and
 * its contact keeps its exact times inside. So a request that fits somewhere still does, and blocks that are apart on
 * the grid are apart in fact. What is lost is a pair of blocks that would share a step without overlapping.
 */
public final class TimeGrid {
    private final ExactDay exact;
    private final long step;
    private final long origin;
    private final boolean lossless;
    private final Day day;

    /** Lays a grid over a day. The step, in seconds, must divide a minute. */
    public TimeGrid(ExactDay exact, int seconds) {
        this.exact = exact;
        step = seconds * Minutes.SECOND;
        lossless = commonStep(exact) % step == 0;
        boolean sameNumbers = lossless && step == Minutes.MINUTE && exact.form().equals(TimeForm.MINUTES);
        origin = sameNumbers
                ? 0
                : exact.form()
                        .midnight(exact.windows()
                                .mapToLong(ExactWindow::start)
                                .min()
                                .orElse(0));
        day = new Day(
                exact.requests().stream().map(this::request).toList(),
                // Rounded inwards, because the windows already avoid the exact outage.
                exact.outages().stream()
                        .filter(outage -> ceil(outage.from()) < floor(outage.to()))
                        .map(outage -> new Downtime(outage.antenna(), ceil(outage.from()), floor(outage.to())))
                        .toList());
    }

    /** Returns the longest step, in nanoseconds, that divides a minute and every time of a day. */
    static long commonStep(ExactDay exact) {
        return Stream.of(
                        exact.requests().stream().mapToLong(ExactRequest::turnaround),
                        exact.windows()
                                .flatMapToLong(
                                        window -> LongStream.of(window.start(), window.end(), window.duration())),
                        exact.outages().stream().flatMapToLong(outage -> LongStream.of(outage.from(), outage.to())))
                .flatMapToLong(times -> times)
                .reduce(Minutes.MINUTE, TimeGrid::gcd);
    }

    private static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }

    /** Returns the day whose "minutes" are the steps of this grid. */
    public Day day() {
        return day;
    }

    public ExactDay exact() {
        return exact;
    }

    /** Returns the length of a step. */
    public int seconds() {
        return (int) (step / Minutes.SECOND);
    }

    /** Returns whether every time lies on the grid, so that what is proven on it holds for the exact day. */
    public boolean isLossless() {
        return lossless;
    }

    /** Spells a time of {@link #day()} as the user's file would. */
    public String format(int time) {
        return exact.form().format(nanos(time));
    }

    /** Converts a value or bound on {@link #day()} into requests or minutes. */
    public BigDecimal amount(Objective objective, long value) {
        BigDecimal steps = BigDecimal.valueOf(value);
        return objective == Objective.CONFLICTS ? steps : Minutes.rounded(steps.multiply(BigDecimal.valueOf(step)));
    }

    /** Returns the exact contacts of a valid schedule of {@link #day()}. */
    public List<Contact> contacts(Schedule schedule) {
        Map<String, ExactRequest> requests = new HashMap<>();
        exact.requests().forEach(request -> requests.put(request.name(), request));
        return schedule.placements().stream()
                .map(placement -> contact(requireNonNull(requests.get(placement.request())), placement))
                .toList();
    }

    /** Returns the steps that the contacts touch. It is a valid schedule only if the grid is lossless. */
    public Schedule schedule(List<Contact> contacts) {
        return new Schedule(contacts.stream()
                .map(contact -> new Placement(
                        contact.request().name(),
                        contact.antenna(),
                        floor(contact.from()) + steps(contact.request().turnaround()),
                        ceil(contact.end())))
                .toList());
    }

    private Contact contact(ExactRequest request, Placement placement) {
        long blockStart = nanos(placement.start() - steps(request.turnaround()));
        for (ExactWindow window : exact.usableWindows(request)) {
            Alternative alternative = alternative(request, window);
            if (alternative.antenna().equals(placement.antenna())
                    && alternative.duration() == placement.end() - placement.start()
                    && alternative.start() <= placement.start()
                    && placement.end() <= alternative.end()) {
                return window.contactAt(request, Math.max(window.start(), blockStart + request.turnaround()));
            }
        }
        throw new IllegalArgumentException(placement + " lies in no window");
    }

    private Request request(ExactRequest request) {
        List<ExactWindow> windows = lossless ? request.windows() : exact.usableWindows(request);
        return new Request(
                request.name(),
                steps(request.turnaround()),
                request.altitude(),
                windows.stream().map(window -> alternative(request, window)).toList());
    }

    private Alternative alternative(ExactRequest request, ExactWindow window) {
        if (lossless) {
            return new Alternative(
                    window.antenna(), floor(window.start()), floor(window.end()), steps(window.duration()));
        }
        int length = steps(request.turnaround() + window.duration() + step - 1);
        int lastBlock = floor(window.latestStart() - request.turnaround());
        int firstBlock = ceil(window.start() + window.duration()) - length;
        if (firstBlock > lastBlock) {
            // The window is too tight to align the block, which therefore touches one more step, unless it is empty.
            firstBlock = lastBlock;
            length += Integer.signum(length);
        }
        int turnaround = steps(request.turnaround());
        return new Alternative(window.antenna(), firstBlock + turnaround, lastBlock + length, length - turnaround);
    }

    /** Returns the exact time at which a step of {@link #day()} begins. */
    public long nanos(int time) {
        return origin + time * step;
    }

    private int steps(long length) {
        return Math.toIntExact(length / step);
    }

    private int floor(long time) {
        return Math.toIntExact(Math.floorDiv(time - origin, step));
    }

    private int ceil(long time) {
        return floor(time + step - 1);
    }
}
