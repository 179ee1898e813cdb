package org.afscn.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.compiled.Plan;
import org.afscn.internal.judges.proof.CertificateChecker;
import org.afscn.internal.solver.shared.Controls;
import org.afscn.internal.solver.shared.Effort;
import org.afscn.internal.solver.shared.FirstFit;
import org.afscn.problem.Contact;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;

/** Gives each part a valid schedule, or fails early if the required requests collide. */
final class FirstSchedules {
    private final Goal whole;
    private final Controls controls;
    private final Effort effort;

    FirstSchedules(Goal whole, Controls controls, Effort effort) {
        this.effort = effort;
        this.whole = whole;
        this.controls = controls;
    }

    /**
     * Returns a plan for each part: by first fit around the known and the earlier contacts. Where that leaves out a required
     * request, the part's required requests are solved alone, as a problem of their own, and the others fitted around them.
     */
    List<Plan> of(List<Goal> parts, List<Contact> known) {
        Map<String, List<Contact>> given = byRequest(known);
        Map<String, List<Contact>> earlier = byRequest(controls.previous());
        List<Plan> plans = new ArrayList<>();
        List<Request> colliding = new ArrayList<>();
        for (Goal part : parts) {
            Plan plan = fit(part, given, earlier);
            plans.add(plan);
            if (plan.score(Level.REQUIRED) > 0) {
                Network network = part.network();
                IntStream.range(0, network.size())
                        .mapToObj(network::request)
                        .filter(Request::required)
                        .forEach(colliding::add);
            }
        }
        // Putting the result together and judging it take about as long as it took to get here.
        effort.reserve();
        if (!colliding.isEmpty()) {
            Map<String, List<Contact>> required = byRequest(solveAlone(colliding));
            for (int part = 0; part < parts.size(); part++) {
                plans.set(
                        part,
                        plans.get(part).score(Level.REQUIRED) > 0
                                ? fit(parts.get(part), required, earlier)
                                : plans.get(part));
            }
        }
        return plans;
    }

    private static Map<String, List<Contact>> byRequest(List<Contact> contacts) {
        return contacts.stream()
                .collect(Collectors.groupingBy(contact -> contact.request().name()));
    }

    private Plan fit(Goal part, Map<String, List<Contact>> first, Map<String, List<Contact>> then) {
        List<List<Booking>> wishes = new ArrayList<>();
        addWishes(part.network(), first, wishes);
        addWishes(part.network(), then, wishes);
        return new FirstFit(part, effort).complete(wishes);
    }

    /** An earlier schedule's contacts are wished for only if the request may still have them. */
    private static void addWishes(Network network, Map<String, List<Contact>> contacts, List<List<Booking>> wishes) {
        for (int request = 0; request < network.size() && !contacts.isEmpty(); request++) {
            List<Contact> own = contacts.getOrDefault(network.request(request).name(), List.of());
            List<Booking> wish = new ArrayList<>();
            for (Contact contact : own) {
                network.booking(request, contact.antennas(), contact.period(), own.size() > 1)
                        .ifPresent(wish::add);
            }
            if (!own.isEmpty() && wish.size() == own.size() && network.addsUp(wish)) {
                wishes.add(wish);
            }
        }
    }

    /** Returns contacts for all of some requests, or throws {@link UnplacedException}. */
    private List<Contact> solveAlone(List<Request> required) {
        Problem problem = whole.network().problem();
        if (whole.doubleBooks()) {
            throw new UnplacedException(Schedule.of(problem.with(required), List.of()), true);
        }
        Problem alone = problem.with(required.stream()
                .map(request -> request.toBuilder().required(false).build())
                .toList());
        // A gap just below 1 ends the search at any bound above 0.
        Controls untilDecided = controls.quiet(1 - 0.5 / required.size());
        Solution solution = Solver.solve(alone, Objective.CONFLICTS, controls.previous(), untilDecided, effort);
        if (solution.schedule().count(Schedule.Status.BUMPED) > 0) {
            boolean proven = CertificateChecker.lowerBound(alone, Objective.CONFLICTS, solution.certificate())
                            .signum()
                    > 0;
            throw new UnplacedException(solution.schedule(), proven);
        }
        return solution.schedule().contacts();
    }
}
