package org.afscn.internal.solver.branching;

import java.util.List;
import org.afscn.internal.compiled.Booking;

/** A variable of the relaxation that stands for a way to serve a request. */
final class Column {
    final Variable variable;

    /** The request's single contact, or its two pieces in order. */
    final List<Booking> way;

    /** Whether it was of no use when that was last asked. */
    boolean wasIdle;

    Column(Variable variable, List<Booking> way) {
        this.variable = variable;
        this.way = way;
    }

    double value() {
        return variable.value;
    }

    long length() {
        return Booking.length(way);
    }

    boolean is(List<Booking> other) {
        boolean same = way.size() == other.size();
        for (int piece = 0; same && piece < way.size(); piece++) {
            Booking mine = way.get(piece);
            Booking theirs = other.get(piece);
            same = mine.slot().id() == theirs.slot().id()
                    && mine.start() == theirs.start()
                    && mine.end() == theirs.end();
        }
        return same;
    }
}
