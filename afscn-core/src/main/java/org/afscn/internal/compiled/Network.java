package org.afscn.internal.compiled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afscn.problem.Contact;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;

/** Numbered requests, with their slots and the resources that those occupy: a whole problem, or a part of one. Immutable. */
public final class Network {
    private static final Slot[] NO_SLOTS = new Slot[0];

    /** What the parts of a problem share. The arrays are by its requests, and by its satellites. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Whole(Problem problem, int[] earlier, int[] satellite, double[] asked) {}

    private final Whole whole;
    private final int[] numbers;
    private final List<Resource> resources;
    private final List<Slot> slots;
    private final Slot[][] singles;
    private final Slot[][] pieces;
    private final int[] satelliteOf;

    /** By satellite, one of its requests. */
    private final int[] satellites;

    private Network(Whole whole, int[] numbers, List<Resource> resources, List<Slot> slots) {
        this.whole = whole;
        this.numbers = numbers;
        this.resources = resources;
        this.slots = slots;
        singles = new Slot[numbers.length][];
        pieces = new Slot[numbers.length][];
        satelliteOf = new int[numbers.length];
        int[] members = new int[numbers.length];
        Map<Integer, Integer> seen = new HashMap<>();
        for (int request = 0, next = 0; request < numbers.length; request++) {
            singles[request] = run(next, request, false);
            pieces[request] = run(next + singles[request].length, request, true);
            next += singles[request].length + pieces[request].length;
            Integer known = seen.putIfAbsent(whole.satellite[numbers[request]], seen.size());
            satelliteOf[request] = known == null ? seen.size() - 1 : known;
            members[satelliteOf[request]] = request;
        }
        satellites = Arrays.copyOf(members, seen.size());
    }

    private Slot[] run(int from, int request, boolean piece) {
        int to = from;
        while (to < slots.size()
                && slots.get(to).request() == request
                && slots.get(to).piece() == piece) {
            to++;
        }
        Slot[] run = to == from ? NO_SLOTS : new Slot[to - from];
        Arrays.setAll(run, index -> slots.get(from + index));
        return run;
    }

    /** Compiles a problem, with the contacts of an earlier schedule, which need not be valid any more. */
    public static Network of(Problem problem, List<Contact> earlier) {
        Map<String, List<Contact>> byRequest = earlier.stream()
                .collect(Collectors.groupingBy(contact -> contact.request().name()));
        int size = problem.requests().size();
        Whole whole = new Whole(problem, new int[size], new int[size], new double[size]);
        Map<String, Integer> satellites = new HashMap<>();
        Compiler compiler = new Compiler(problem);
        for (int number = 0; number < size; number++) {
            Request request = problem.requests().get(number);
            List<Contact> own = byRequest.getOrDefault(request.name(), List.of());
            compiler.add(number, own);
            whole.earlier[number] = own.size();
            whole.satellite[number] = satellites.computeIfAbsent(request.satellite(), name -> satellites.size());
            whole.asked[whole.satellite[number]] += (double) request.asked();
        }
        return new Network(whole, IntStream.range(0, size).toArray(), compiler.resources(), compiler.slots());
    }

    /** Returns the network of some of these requests, in which they, their slots and their resources are numbered afresh. */
    public Network part(int[] requests) {
        Map<Integer, Integer> renumbered = new HashMap<>();
        List<Resource> used = new ArrayList<>();
        List<Slot> own = new ArrayList<>();
        int[] inProblem = new int[requests.length];
        for (int request = 0; request < requests.length; request++) {
            inProblem[request] = numbers[requests[request]];
            for (Slot slot : slots(requests[request])) {
                int[] tracks = new int[slot.tracks()];
                for (int track = 0; track < tracks.length; track++) {
                    Integer known = renumbered.putIfAbsent(slot.resource(track), used.size());
                    tracks[track] = known == null ? used.size() : known;
                    if (known == null) {
                        used.add(resources.get(slot.resource(track)));
                    }
                }
                own.add(slot.renumbered(own.size(), request, tracks, slot.longest()));
            }
        }
        return new Network(whole, inProblem, used, own);
    }

    public Problem problem() {
        return whole.problem;
    }

    /** Returns the number of requests. */
    public int size() {
        return numbers.length;
    }

    /** Returns a request's place in the problem. */
    public int number(int request) {
        return numbers[request];
    }

    public Request request(int request) {
        return whole.problem.requests().get(numbers[request]);
    }

    /** Returns the number of contacts that the earlier schedule had for a request. */
    public int earlier(int request) {
        return whole.earlier[numbers[request]];
    }

    /** Returns the least time that two pieces of a request must serve together. */
    public long leastOfPair(int request) {
        return request(request).minDuration().orElse(request(request).asked());
    }

    /** Returns whether two pieces keep the limits on their joint length. One contact always does. */
    public boolean addsUp(List<Booking> contacts) {
        int request = contacts.get(0).slot().request();
        long length = Booking.length(contacts);
        return contacts.size() == 1
                || (contacts.size() == 2
                        && leastOfPair(request) <= length
                        && length <= request(request).asked());
    }

    /** Returns all slots, by their ids. */
    public List<Slot> slots() {
        return slots;
    }

    /** Returns a request's singles and then its pieces. */
    public List<Slot> slots(int request) {
        int count = singles[request].length + pieces[request].length;
        int first = count == 0 ? 0 : (singles[request].length > 0 ? singles : pieces)[request][0].id();
        return slots.subList(first, first + count);
    }

    /** Returns a request's slots for a single contact. The array must not be changed. */
    public Slot[] singles(int request) {
        return singles[request];
    }

    /** Returns a request's slots for one of two pieces. The array must not be changed. */
    public Slot[] pieces(int request) {
        return pieces[request];
    }

    public List<Resource> resources() {
        return resources;
    }

    public int satellites() {
        return satellites.length;
    }

    public int satellite(int request) {
        return satelliteOf[request];
    }

    public String satelliteName(int satellite) {
        return request(satellites[satellite]).satellite();
    }

    /** Returns the time that a satellite asks for in the whole problem, and at least 1. */
    public double asked(int satellite) {
        return Math.max(1, whole.asked[whole.satellite[numbers[satellites[satellite]]]]);
    }

    public Contact contact(Booking booking) {
        return Contact.in(
                booking.slot().window(), request(booking.slot().request()), new Period(booking.start(), booking.end()));
    }

    /** Returns a request's contact in the first slot that holds it, which is the earlier schedule's if it is one of those. */
    public Optional<Booking> booking(int request, List<String> antennas, Period period, boolean piece) {
        for (Slot slot : piece ? pieces[request] : singles[request]) {
            if (slot.from() <= period.start()
                    && period.end() <= slot.to()
                    && slot.shortest() <= period.length()
                    && period.length() <= slot.longest()
                    && slot.window().antennas().size() == antennas.size()
                    && antennas.containsAll(slot.window().antennas())) {
                return Optional.of(new Booking(slot, period.start(), period.end()));
            }
        }
        return Optional.empty();
    }
}
