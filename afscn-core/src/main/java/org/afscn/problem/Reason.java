package org.afscn.problem;

import java.util.List;
import java.util.Locale;

/** Why a schedule does not give a request what it asked for. Only this library implements it, and may add methods. */
public interface Reason {
    /** What became of the request. */
    enum Kind {
        /** It has no contact. */
        BUMPED,
        /** Its contact is on time that another request already has. */
        OVERLAPPING,
        /** Its one contact is shorter than asked. */
        SHORTENED,
        /** It has two contacts, which together may be shorter than asked. */
        SPLIT;

        /** Returns the word used in files. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Returns the request. */
    Request request();

    /** Returns what became of it. */
    Kind kind();

    /** Returns whether it would be bumped even if it were the only request. */
    boolean fitsNowhere();

    /** Returns a sentence or two about the request, without its name. */
    String text();

    /** Returns what it overlaps, or else what is in its windows. */
    List<Obstacle> obstacles();

    /** Returns whether those are all the obstacles, or only the first of very many. */
    boolean complete();
}
