package org.afscn.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.afscn.internal.pricing.Offer.Taken;
import org.afscn.problem.Period;
import org.afscn.problem.Request;
import org.afscn.problem.Window;

/**
 * Antennas that no request can tell apart. They act as one resource that holds as many blocks as it has antennas, which spares
 * the search their symmetry. Dealing the blocks out changes no time, so what holds of the satellites still does. An antenna
 * that is part of an array cannot be dealt freely, and is a pool of one.
 *
 * @param antennas the names, sorted
 * @param offers what each of the antennas offers, by first block
 */
record Pool(List<String> antennas, List<Offer> offers) {
    /** What makes two antennas' windows the same. An array's names its antenna, and so equals no other. */
    private record Terms(int request, Period period, long longest, String arrayAntenna) {}

    /** Groups the antennas that offer every request the same usable windows. */
    static List<Pool> of(Network network) {
        List<List<Offer>> offers = new ArrayList<>();
        network.problem().antennas().forEach(antenna -> offers.add(new ArrayList<>()));
        for (int index = 0; index < network.size(); index++) {
            for (Window window : network.windows(index)) {
                for (String antenna : window.antennas()) {
                    offers.get(network.antenna(antenna)).add(offer(network, index, window));
                }
            }
        }
        Map<List<Terms>, Pool> pools = new LinkedHashMap<>();
        for (String antenna : network.problem().antennas()) {
            List<Offer> own = offers.get(network.antenna(antenna));
            own.sort(Comparator.comparingLong(Offer::first));
            if (!own.isEmpty()) {
                List<Terms> terms = own.stream()
                        .map(offer -> terms(network, offer, antenna))
                        .toList();
                pools.computeIfAbsent(terms, key -> new Pool(new ArrayList<>(), own))
                        .add(antenna, own);
            }
        }
        return List.copyOf(pools.values());
    }

    private static Offer offer(Network network, int index, Window window) {
        Request request = network.request(index);
        long longest = network.longest(index, window);
        long length = network.objective().countsTime() ? longest : request.shortest(window);
        return new Offer(
                index,
                new ArrayList<>(List.of(window)),
                request.block(window.period()),
                request.shortest(window) > longest
                        ? Offer.ONLY_PIECES
                        : request.block(new Period(0, length)).length());
    }

    private static Terms terms(Network network, Offer offer, String antenna) {
        Window window = offer.window();
        return new Terms(
                offer.request(),
                window.period(),
                network.request(offer.request()).longest(window),
                window.antennas().size() > 1 ? antenna : "");
    }

    private void add(String antenna, List<Offer> own) {
        for (int i = 0; i < own.size() && !antennas.isEmpty(); i++) {
            offers.get(i).windows().add(own.get(i).window());
        }
        antennas.add(antenna);
    }

    int capacity() {
        return antennas.size();
    }

    /**
     * Deals blocks out to the antennas. In order of time, each goes to the antenna that is free first. That keeps as many
     * antennas busy as there are blocks, or all of them, so the antennas overlap no more than the pool did.
     *
     * @param blocks blocks whose times are decided
     * @param roomy offers that are sure to have a free block on some antenna; see {@link Presolve}
     * @return each antenna's blocks
     */
    List<List<Taken>> deal(List<Taken> blocks, List<Offer> roomy) {
        List<List<Taken>> dealt = new ArrayList<>();
        antennas.forEach(antenna -> dealt.add(new ArrayList<>()));
        long[] busyUntil = new long[capacity()];
        Arrays.fill(busyUntil, Long.MIN_VALUE);
        for (Taken block :
                blocks.stream().sorted(Comparator.comparingLong(Taken::from)).toList()) {
            int antenna = 0;
            for (int other = 1; other < busyUntil.length; other++) {
                antenna = busyUntil[other] < busyUntil[antenna] ? other : antenna;
            }
            busyUntil[antenna] = Math.max(busyUntil[antenna], block.to());
            dealt.get(antenna).add(block);
        }
        for (Offer offer : roomy) {
            int antenna = 0;
            while (!insertInFirstGap(offer, dealt.get(antenna))) {
                antenna++;
            }
        }
        return dealt;
    }

    /** Adds the offer's earliest free block to an antenna's sorted blocks, and returns whether there was one. */
    private static boolean insertInFirstGap(Offer offer, List<Taken> sorted) {
        long from = offer.first();
        int index = 0;
        while (index < sorted.size() && sorted.get(index).from() < from + offer.length()) {
            from = Math.max(from, sorted.get(index++).to());
        }
        if (from <= offer.last()) {
            sorted.add(index, new Taken(offer, from));
        }
        return from <= offer.last();
    }
}
