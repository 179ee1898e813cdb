package org.afscn.internal.replan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.afscn.internal.files.day.AntennaNames;
import org.afscn.internal.files.day.Background;
import org.afscn.internal.judges.reasons.Explanation;
import org.afscn.problem.Contact;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Reason;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;
import org.afscn.problem.Window;

/** Decides for each earlier contact whether it is over, frozen, or the solver's to keep if it can. */
public final class Replan {
    private final Today today;
    private final EarlierPlan earlier;
    private final long until;
    private final Matching matching;
    private final List<Link> links = new ArrayList<>();
    private final List<Past.Frozen> frozen = new ArrayList<>();
    private final List<Contact> over = new ArrayList<>();
    private final Set<String> frozenNames = new HashSet<>();
    private final Past past;
    private final Problem problem;

    /** Takes the time before which the plan is frozen, or {@link Past#NEVER}. */
    public Replan(Today today, EarlierPlan earlier, long until) {
        this.today = today;
        this.earlier = earlier;
        this.until = until;

        List<List<Contact>> requests = new ArrayList<>(earlier.contacts().stream()
                .sorted(Comparator.comparingLong(contact -> contact.period().start()))
                .collect(Collectors.groupingBy(
                        contact -> contact.request().name(), LinkedHashMap::new, Collectors.toList()))
                .values());
        earlier.over().stream()
                .filter(contact -> contact.period().start() < today.start)
                .forEach(contact -> requests.add(List.of(contact)));
        matching = new Matching(
                today, requests.stream().map(contacts -> contacts.get(0)).toList(), until);
        requests.forEach(this::decide);
        past = new Past(until, List.copyOf(frozen), latest(over));
        problem = past.applyTo(today.problem);
    }

    /** Returns the replan that changes nothing. */
    public static Replan none(Problem problem) {
        return new Replan(new Today(problem, Background.NONE), EarlierPlan.NONE, Past.NEVER);
    }

    /** Returns the problem to solve. */
    public Problem problem() {
        return problem;
    }

    public Past past() {
        return past;
    }

    /** Returns the earlier schedule's contacts that are over. */
    public List<Contact> over() {
        Set<Contact> known = Set.copyOf(earlier.over());
        return over.stream().filter(contact -> !known.contains(contact)).toList();
    }

    /** Returns a link for each earlier request that is not over. */
    public List<Link> links() {
        return links;
    }

    /** Returns the contacts that the solver should keep. */
    public List<Contact> toKeep() {
        return links.stream()
                .flatMap(link -> problem.request(link.request()).stream()
                        .flatMap(request -> link.kept().stream().map(contact -> of(request, contact))))
                .toList();
    }

    /** Returns a reason in the problem to solve as one in today's. */
    public Reason restated(Reason reason) {
        Request request = reason.request();
        boolean isFrozen = frozenNames.contains(request.name());
        if (today.problem.request(request.name()).equals(Optional.of(request))
                || (isFrozen && reason.kind() == Reason.Kind.OVERLAPPING)) {
            return reason;
        }
        if (isFrozen
                || request.windows().stream().allMatch(window -> window.period().length() == 0)) {
            String text = isFrozen
                    ? "It is frozen as it was."
                    : "It is too late: its windows start before the frozen time, or too soon after an earlier contact.";
            return new Explanation(request, reason.kind(), false, text, List.of(), true);
        }
        String text = reason.text() + " For the rest of its windows it is too late.";
        return new Explanation(
                request, reason.kind(), reason.fitsNowhere(), text, reason.obstacles(), reason.complete());
    }

    /** Returns a schedule of the problem as the plan that the next replan starts from. */
    public EarlierPlan next(Schedule schedule) {
        return new EarlierPlan(
                schedule.contacts(),
                past.over(),
                new CalendarUpdate(schedule, today, earlier.events(), links).events());
    }

    private void decide(List<Contact> before) {
        Contact first = before.get(0);
        Optional<Request> request = matching.requestOf(first);
        List<Contact> kept = before.stream()
                .map(contact -> request.map(now -> followed(contact, now)).orElse(contact))
                .toList();
        boolean ended = before.stream().allMatch(contact -> contact.period().end() <= today.start);
        // A contact whose pass now rises before the frozen time could not follow it there.
        boolean settled = Math.min(first.period().start(), kept.get(0).period().start()) < until;
        if (request.isEmpty() && (ended || (!settled && matching.isUnderWay(first)))) {
            before.stream().filter(today::isUp).forEach(over::add);
            return;
        }
        List<Contact> whole = settled || ended ? unbroken(before, request.orElse(first.request())) : List.of();
        if (whole.isEmpty()) {
            links.add(new Link(before, request.map(Request::name).orElse(""), kept));
        } else {
            frozenNames.add(whole.get(0).request().name());
            frozen.add(new Past.Frozen(request.map(Request::name).orElse(""), whole));
            links.add(new Link(before, whole.get(0).request().name(), whole));
        }
    }

    /** Returns the contacts that no downtime breaks, if one that has begun is among them. New margins cannot break them. */
    private List<Contact> unbroken(List<Contact> before, Request request) {
        Request earlier = before.get(0).request();
        String name = earlier.name();
        while (frozenNames.contains(name)
                || today.problem
                        .request(name)
                        .filter(other -> !other.equals(request))
                        .isPresent()) {
            name += " (earlier)";
        }
        Request stub = EarlierPlan.stub(
                        name,
                        request.satellite(),
                        Math.min(earlier.turnaround(), request.turnaround()),
                        Math.min(earlier.teardown(), request.teardown()))
                .build();
        List<Contact> whole = before.stream()
                .map(contact -> Contact.on(antennas(contact, request), stub, contact.period(), contact.form()))
                .filter(today::isUp)
                .toList();
        boolean begun = whole.size() == before.size()
                || whole.stream().anyMatch(contact -> contact.period().start() < Math.max(until, today.start));
        return begun ? whole : List.of();
    }

    /** A station's one antenna gets a number when it is said to have several, and is then the first. */
    private static List<String> antennas(Contact contact, Request request) {
        boolean bare = AntennaNames.stationOf(contact.antenna()).equals(contact.antenna());
        return Today.windowAround(contact, request)
                .filter(window -> bare && !window.antenna().equals(contact.antenna()))
                .map(Window::antennas)
                .orElse(contact.antennas());
    }

    /** Returns a contact at the times of today's prediction of its pass, changed as little as the pass allows. */
    private static Contact followed(Contact contact, Request request) {
        Window window = Today.windowAround(contact, request).orElse(null);
        if (window == null || !Today.isPass(request, window)) {
            return contact;
        }
        Period pass = window.period();
        long least = request.minPiece().isPresent() ? 0 : request.shortest(window);
        long wish = EarlierPlan.isWhole(contact)
                ? pass.length()
                : Math.max(least, contact.period().length());
        long length = Math.min(wish, Math.min(pass.length(), request.longest(window)));
        long from = Math.max(pass.start(), Math.min(contact.period().start(), pass.end() - length));
        return Contact.on(antennas(contact, request), request, new Period(from, from + length), window.form());
    }

    private static Contact of(Request request, Contact contact) {
        return Contact.on(contact.antennas(), request, contact.period(), contact.form());
    }

    /** Only the last contact of each satellite and of each antenna can matter, so the past does not pile up. */
    private static List<Contact> latest(List<Contact> over) {
        Map<List<String>, Contact> last = new HashMap<>();
        List<Contact> sorted = over.stream()
                .sorted(Comparator.comparingLong(contact -> contact.period().end()))
                .toList();
        for (Contact contact : sorted) {
            Request request = contact.request();
            last.put(
                    List.of("satellite", request.satellite().equals(request.name()) ? "" : request.satellite()),
                    contact);
            contact.antennas().forEach(antenna -> last.put(List.of("antenna", antenna), contact));
        }
        return sorted.stream().filter(new HashSet<>(last.values())::contains).toList();
    }
}
