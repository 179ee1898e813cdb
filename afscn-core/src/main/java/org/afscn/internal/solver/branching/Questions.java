package org.afscn.internal.solver.branching;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.afscn.internal.compiled.Booking;
import org.afscn.internal.judges.proof.Question;
import org.afscn.internal.judges.proof.Question.Role;
import org.afscn.internal.judges.proof.Question.Test;
import org.afscn.internal.solver.shared.Grain;
import org.afscn.internal.solver.shared.Search;

/**
 * Chooses what to fork on: a question that some of a request's ways in the relaxation's solution answer with yes, and
 * some with no.
 */
final class Questions {

    /** What a request counts for that pays nothing. A fork on it seldom raises the bound. */
    private static final double FREE = 0.2;

    /**
     * A question about a request of the part.
     *
     * @param likelierYes whether most of the solution answers it with yes */
    record Candidate(int request, Question question, boolean likelierYes, double merit) {}

    private final Search search;
    private final Relaxation relaxation;
    private Optional<Candidate> best = Optional.empty();

    // The request whose turn it is.
    private int request;
    private double weight;

    Questions(Search search, Relaxation relaxation) {
        this.search = search;
        this.relaxation = relaxation;
    }

    /** Returns the question that divides the solution best: most evenly, and about a request that pays much. */
    Optional<Candidate> dividing() {
        best = Optional.empty();
        for (request = 0; request < search.network().size(); request++) {
            List<Column> used = relaxation.used(request);
            weight = FREE + relaxation.payment(request);
            double served = used.stream().mapToDouble(Column::value).sum();
            if (relaxation.domain(request).mayBeBumped()) {
                consider(Role.BUMPED, Test.EXISTS, 0, "", 1 - served, 1);
            }
            if (used.size() > 1) {
                List<Column> singles =
                        used.stream().filter(column -> column.way.size() == 1).toList();
                List<Column> pairs =
                        used.stream().filter(column -> column.way.size() > 1).toList();
                if (!singles.isEmpty() && !pairs.isEmpty()) {
                    consider(
                            Role.WHOLE,
                            Test.EXISTS,
                            0,
                            "",
                            singles.stream().mapToDouble(Column::value).sum(),
                            1);
                }
                considerPlaces(Role.WHOLE, singles, 0);
                considerPlaces(Role.FIRST, pairs, 0);
                considerPlaces(Role.SECOND, pairs, 1);
            }
        }
        return best;
    }

    private void considerPlaces(Role role, List<Column> columns, int piece) {
        if (columns.size() > 1) {
            considerTime(
                    role,
                    Test.STARTS_BY,
                    columns,
                    column -> column.way.get(piece).start(),
                    piece);
            if (columns.stream()
                            .mapToLong(column -> column.way.get(piece).length())
                            .distinct()
                            .count()
                    > 1) {
                considerTime(
                        role,
                        Test.ENDS_BY,
                        columns,
                        column -> column.way.get(piece).end(),
                        piece);
            }
            Map<String, Double> byAntenna = new TreeMap<>();
            columns.forEach(column -> column.way
                    .get(piece)
                    .slot()
                    .window()
                    .antennas()
                    .forEach(antenna -> byAntenna.merge(antenna, column.value(), Double::sum)));
            double all = columns.stream().mapToDouble(Column::value).sum();
            byAntenna.forEach((antenna, share) -> {
                if (share < all - Relaxation.NEGLIGIBLE) {
                    consider(role, Test.ON, 0, antenna, share, 1);
                }
            });
        }
    }

    /** Asks at about the mean. A question is worth less the closer the times are, beside the length of the contact. */
    private void considerTime(Role role, Test test, List<Column> columns, ToLongFunction<Column> time, int piece) {
        long first = columns.stream().mapToLong(time).min().orElseThrow();
        long last = columns.stream().mapToLong(time).max().orElseThrow();
        double all = columns.stream().mapToDouble(Column::value).sum();
        long mean = first
                + (long) (columns.stream()
                                .mapToDouble(column -> column.value() * (time.applyAsLong(column) - first))
                                .sum()
                        / all);
        Grain grain = search.grain();
        long onLattice = Math.min(grain.floor(mean), grain.floor(last - 1));
        long limit = grain.onLattice() || onLattice > first ? onLattice : between(first, last);
        if (first < last && first <= limit && (grain.onLattice() || first < limit)) {
            double yes = columns.stream()
                    .filter(column -> time.applyAsLong(column) <= limit)
                    .mapToDouble(Column::value)
                    .sum();
            Booking one = columns.get(0).way.get(piece);
            consider(role, test, limit, "", yes, Math.min(1, (last - first) / (1.0 + one.to(0) - one.from(0))));
        }
    }

    /** Off the lattice both sides of a fork keep its limit, which must therefore lie strictly between the two times. */
    private long between(long first, long last) {
        long next = search.grain().floor(first) + search.grain().spacing();
        return next < last ? next : first + (last - first) / 2;
    }

    private void consider(Role role, Test test, long limit, String antenna, double yes, double worth) {
        double merit = worth * weight * Math.min(yes, 1 - yes);
        if (Math.min(yes, 1 - yes) > Relaxation.NEGLIGIBLE
                && merit > best.map(Candidate::merit).orElse(0.0)) {
            best = Optional.of(new Candidate(request, question(role, test, limit, antenna), yes >= 0.5, merit));
        }
    }

    private Question question(Role role, Test test, long limit, String antenna) {
        return new Question(search.network().number(request), role, test, limit, antenna);
    }

    /**
     * Returns a question that makes a request lose what it does in a solution that has no mixtures. Prices only come close to a
     * sum of squares, so its proof ends where the domains alone imply it.
     */
    Optional<Candidate> fixingLoss() {
        for (request = 0; request < search.network().size(); request++) {
            List<Column> used = relaxation.used(request);
            Domain domain = relaxation.domain(request);
            long served = used.isEmpty() ? 0 : used.get(0).length();
            long most = domain.mostServed(
                    search.network().request(request).asked(), search.network().leastOfPair(request));
            if (used.isEmpty()
                    ? domain.mayBeBumped() && most > 0
                    : used.get(0).way.size() == 1 && served < most) {
                Question question = used.isEmpty()
                        ? question(Role.BUMPED, Test.EXISTS, 0, "")
                        : question(Role.WHOLE, Test.LASTS_AT_MOST, served, "");
                return Optional.of(new Candidate(request, question, false, 0));
            }
        }
        return Optional.empty();
    }
}
