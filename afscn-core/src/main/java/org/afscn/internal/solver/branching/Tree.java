package org.afscn.internal.solver.branching;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.afscn.internal.judges.proof.Certificate.Fork;
import org.afscn.internal.judges.proof.Certificate.Node;
import org.afscn.internal.judges.proof.Prices;
import org.afscn.internal.judges.proof.Question;
import org.afscn.internal.solver.shared.Grain;
import org.jspecify.annotations.Nullable;

/** The forks from the root to the node that is being worked on, and the proofs of the sides that are done. */
final class Tree {
    /** The proof of a node. */
    record Closed(Node node, double bound) {}

    /**
     * A fork above the current node.
     *
     * @param before the request's domain above the fork
     * @param other the proof of the other answer, once there is one
     */
    private record Asked(
            int request,
            Question question,
            Domain before,
            boolean answer,
            @Nullable Closed other) {}

    private final Relaxation relaxation;
    private final Deque<Asked> path = new ArrayDeque<>();

    /** By how much a time that fails a test exceeds its limit. Off the lattice that is 0, which only relaxes the checker's 1 ns. */
    private final long beyond;

    Tree(Relaxation relaxation, Grain grain) {
        this.relaxation = relaxation;
        beyond = grain.onLattice() ? grain.spacing() : 0;
    }

    int depth() {
        return path.size();
    }

    /** Goes down to one side of a new fork. */
    void fork(int request, Question question, boolean answer) {
        enter(new Asked(request, question, relaxation.domain(request), answer, null));
    }

    private void enter(Asked asked) {
        path.push(asked);
        relaxation.restrict(asked.request, asked.before.answering(asked.question, asked.answer, beyond));
    }

    /** Takes the proof of the current node, and goes on to the next open one. If there is none, returns the proof of the root. */
    Optional<Closed> close(Closed closed) {
        while (!path.isEmpty()) {
            Asked asked = path.pop();
            Closed other = asked.other;
            if (other == null) {
                enter(new Asked(asked.request, asked.question, asked.before, !asked.answer, closed));
                return Optional.empty();
            }
            Fork fork = new Fork(
                    asked.question, (asked.answer ? closed : other).node, (asked.answer ? other : closed).node);
            closed = new Closed(new Node(Prices.NONE, Optional.of(fork)), Math.min(closed.bound, other.bound));
            relaxation.restrict(asked.request, asked.before);
        }
        return Optional.of(closed);
    }
}
