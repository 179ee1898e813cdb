package org.afscn.internal.solver.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;
import org.afscn.internal.judges.proof.TinyProblems;
import org.afscn.internal.judges.validation.Validator;
import org.afscn.internal.solver.Solving;
import org.afscn.internal.solver.shared.Search;
import org.afscn.internal.support.Seeds;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.afscn.problem.Schedule;
import org.apache.commons.rng.UniformRandomProvider;

class AgendaTest {
    /** Every contact may start at its earliest, or every one at its latest, and undoing a move restores all of it. */
    @Property(tries = 60, seed = "1")
    void staysValidUnderRandomMovesAndTakesThemBack(@ForAll long seed) {
        Problem mixed = TinyProblems.mixed(seed, Objective.TIME).problem();
        Problem problem = mixed.with(mixed.requests().stream()
                .map(request -> request.toBuilder().required(false).build())
                .toList());
        Search search = Solving.search(problem, Objective.TIME);
        Network network = search.network();
        UniformRandomProvider random = Seeds.generator(seed);
        Agenda agenda = new Agenda(network);
        Score score = new Score(search.goal(), agenda);
        score.reset();
        Recreate recreate = new Recreate(search.goal(), agenda, score, random);
        for (int move = 0; move < 25; move++) {
            List<Booking> earliest = bookings(network, agenda, agenda::earliest);
            List<Booking> latest = bookings(network, agenda, agenda::latest);
            for (List<Booking> bookings : List.of(earliest, latest)) {
                assertThat(Validator.violations(
                                Schedule.of(
                                        problem,
                                        bookings.stream().map(network::contact).toList()),
                                Objective.TIME))
                        .isEmpty();
            }
            double[] scored = new double[Level.COUNT];
            score.copyTo(scored);
            assertThat(scored[Level.VALUE.index()])
                    .isCloseTo(search.goal().plan(earliest).score(Level.VALUE), within(1e-9));

            for (int change = 0; change < 3; change++) {
                change(
                        random.nextInt(network.size()),
                        agenda,
                        score,
                        request -> recreate.place(request, random.nextBoolean(), search.guide()));
            }
            recreate.growChanged();
            if (random.nextBoolean()) {
                agenda.undoTo(0);
                score.undo();
                assertThat(bookings(network, agenda, agenda::earliest)).isEqualTo(earliest);
                assertThat(bookings(network, agenda, agenda::latest)).isEqualTo(latest);
            }
            agenda.commit();
            score.commit();
        }
    }

    private static void change(int request, Agenda agenda, Score score, IntConsumer place) {
        if (agenda.isServed(request)) {
            IntStream.of(Nodes.second(request), Nodes.first(request))
                    .filter(agenda::isPlaced)
                    .forEach(agenda::remove);
            score.update(request);
        } else {
            place.accept(request);
        }
    }

    private static List<Booking> bookings(Network network, Agenda agenda, IntToLongFunction start) {
        return IntStream.range(0, Nodes.count(network.size()))
                .filter(agenda::isPlaced)
                .mapToObj(node -> new Booking(
                        agenda.slot(node), start.applyAsLong(node), start.applyAsLong(node) + agenda.length(node)))
                .toList();
    }
}
