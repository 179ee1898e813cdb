package org.afscn.internal.solver.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.compiled.Slot;
import org.afscn.internal.judges.proof.TinyProblems;
import org.afscn.internal.support.Nanos;
import org.afscn.internal.support.Seeds;
import org.afscn.problem.Period;
import org.apache.commons.rng.UniformRandomProvider;

/** Holds each kind of option to a list of all its contacts, on cells of one minute with random prices. */
class OptionsTest {
    private static final int CELLS = 30;
    private static final double WORTH = 40;

    @Property(tries = 100, seed = "1")
    void rigidOptionsFindTheCheapestStart(@ForAll long seed) {
        UniformRandomProvider random = Seeds.generator(seed);
        int[] prices = random.ints(CELLS + 1, 0, 9).toArray();
        int length = random.nextInt(1, 6);
        Slot slot = slot(random, length, length);
        double cheapest = contacts(slot)
                .mapToDouble(contact -> price(contact, prices))
                .min()
                .orElseThrow();

        for (RigidOption option :
                List.of(new SlidingOption(slot, 0, stretch()), new ListedOption(slot, 0, new Stretch[] {stretch()}))) {
            assertThat(offer(option, prices)).isEqualTo(cheapest);
            RigidOption.Bid bid = new RigidOption.Bid();
            bid.limit = Long.MAX_VALUE;
            assertThat(option.bid(prices, 0, bid)).isTrue();
            long start = option.start(bid.contact);
            assertThat(price(new Booking(slot, start, start + slot.shortest()), prices))
                    .isEqualTo(cheapest);
        }
    }

    @Property(tries = 100, seed = "2")
    void anElasticOptionFindsTheCheapestStartAndLength(@ForAll long seed) {
        UniformRandomProvider random = Seeds.generator(seed);
        int[] prices = random.ints(CELLS + 1, 0, 9).toArray();
        Slot slot = slot(random, random.nextInt(1, 5), 8);

        assertThat(offer(new ElasticOption(slot, new Stretch[] {stretch()}, 10 * Nanos.MINUTE), prices))
                .isCloseTo(
                        WORTH
                                + contacts(slot)
                                        .mapToDouble(contact -> net(contact, prices))
                                        .min()
                                        .orElseThrow(),
                        within(1e-6));
    }

    @Property(tries = 100, seed = "3")
    void aSplitOptionFindsTheCheapestTwoPiecesInOrder(@ForAll long seed) {
        UniformRandomProvider random = Seeds.generator(seed);
        int[] prices = random.ints(CELLS + 1, 0, 9).toArray();
        List<Slot> slots = List.of(slot(random, 2, 8), slot(random, 2, 5));
        List<Booking> pieces = slots.stream().flatMap(OptionsTest::contacts).toList();
        double cheapest = pieces.stream()
                .flatMapToDouble(first -> pieces.stream()
                        .filter(second -> first.end() <= second.start())
                        .mapToDouble(second -> net(first, prices) + net(second, prices)))
                .min()
                .orElseThrow();
        List<ElasticOption> options = slots.stream()
                .map(slot -> new ElasticOption(slot, new Stretch[] {stretch()}, 10 * Nanos.MINUTE))
                .toList();

        assertThat(offer(new SplitOption(options, true, 0.5, true), prices)).isCloseTo(WORTH + cheapest, within(1e-6));
    }

    private static double offer(Option option, int[] prices) {
        double[] sumBefore = new double[CELLS + 2];
        Arrays.setAll(sumBefore, cell -> IntStream.of(prices).limit(cell).sum());
        Choice choice = new Choice();
        choice.worth = WORTH;
        choice.take(Double.MAX_VALUE, 1, 0, 0);
        option.offer(sumBefore, choice);
        return choice.cost;
    }

    private static Stretch stretch() {
        return Stretch.even(0, 1, 0, new Period(0, CELLS * Nanos.MINUTE), Nanos.MINUTE);
    }

    private static Slot slot(UniformRandomProvider random, int shortest, int longest) {
        long from = random.nextInt(2, 10) * Nanos.MINUTE;
        long to = from + (longest + random.nextInt(10)) * Nanos.MINUTE;
        return new Slot(
                0,
                0,
                TinyProblems.window("a", from, to),
                from,
                to,
                shortest * Nanos.MINUTE,
                longest * Nanos.MINUTE,
                longest * Nanos.MINUTE,
                new int[] {0},
                1,
                random.nextInt(3) * Nanos.MINUTE,
                random.nextInt(2) * Nanos.MINUTE,
                0,
                false,
                false);
    }

    private static Stream<Booking> contacts(Slot slot) {
        List<Booking> contacts = new ArrayList<>();
        for (long length = slot.shortest(); length <= slot.longest(); length += Nanos.MINUTE) {
            for (long start = slot.from(); start + length <= slot.to(); start += Nanos.MINUTE) {
                contacts.add(new Booking(slot, start, start + length));
            }
        }
        return contacts.stream();
    }

    private static double price(Booking contact, int[] prices) {
        return Arrays.stream(prices, (int) (contact.from(0) / Nanos.MINUTE), (int) (contact.to(0) / Nanos.MINUTE))
                .sum();
    }

    private static double net(Booking contact, int[] prices) {
        return price(contact, prices) - WORTH * contact.length() / (10 * Nanos.MINUTE);
    }
}
